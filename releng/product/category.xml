<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.railbench.feature">
    <category name="org.railbench.category"/>
  </feature>
  <category-def name="org.railbench.category" label="Railbench"/>
</site>
