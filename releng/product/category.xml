<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.railbench.feature">
    <category name="railbench"/>
  </feature>
  <category-def name="railbench" label="Railbench"/>
</site>
