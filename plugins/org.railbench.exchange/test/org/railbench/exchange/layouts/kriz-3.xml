<?xml version="1.0" encoding="UTF-8"?>
<!-- Two invented lines that meet at a double slip, with a point beyond it. -->
<railML xmlns="https://www.railml.org/schemas/3.3" version="3.3">
  <infrastructure id="is">
    <topology>
      <netElements>
        <netElement id="nw" length="500"/>
        <netElement id="sw" length="500"/>
        <netElement id="ne" length="400"/>
        <netElement id="se">
          <associatedPositioningSystem id="se_aps">
            <intrinsicCoordinate id="se_0" intrinsicCoord="0"><linearCoordinate positioningSystemRef="km" measure="2500"/></intrinsicCoordinate>
            <intrinsicCoordinate id="se_1" intrinsicCoord="1"><linearCoordinate positioningSystemRef="km" measure="2900"/></intrinsicCoordinate>
          </associatedPositioningSystem>
        </netElement>
        <netElement id="e1" length="300"/>
        <netElement id="e2" length="300"/>
        <netElement id="whole"><elementCollectionUnordered id="parts"><elementPart ref="nw"/></elementCollectionUnordered></netElement>
      </netElements>
      <netRelations>
        <netRelation id="nw_se" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="nw"/><elementB ref="se"/></netRelation>
        <netRelation id="nw_ne" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="nw"/><elementB ref="ne"/></netRelation>
        <netRelation id="sw_ne" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="sw"/><elementB ref="ne"/></netRelation>
        <netRelation id="sw_se" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="sw"/><elementB ref="se"/></netRelation>
        <netRelation id="ne_e1" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="ne"/><elementB ref="e1"/></netRelation>
        <netRelation id="ne_e2" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="ne"/><elementB ref="e2"/></netRelation>
        <netRelation id="e1_e2" positionOnA="0" positionOnB="0" navigability="None"><elementA ref="e1"/><elementB ref="e2"/></netRelation>
      </netRelations>
    </topology>
    <functionalInfrastructure>
      <borders>
        <border id="b1" isOpenEnd="true"><name name="North" language="en"/><spotLocation id="b1s" netElementRef="nw" pos="0"/></border>
        <border id="b2" isOpenEnd="true"><name name="South" language="en"/><spotLocation id="b2s" netElementRef="sw" pos="0"/></border>
      </borders>
      <bufferStops>
        <bufferStop id="z1"><spotLocation id="z1s" netElementRef="e1" intrinsicCoord="1"/></bufferStop>
        <bufferStop id="z2"><spotLocation id="z2s" netElementRef="e2" pos="280"/></bufferStop>
      </bufferStops>
      <signalsIS>
        <signalIS id="mast"><name name="A" language="en"/><spotLocation id="as" netElementRef="nw" pos="380" applicationDirection="normal"/></signalIS>
        <signalIS id="a" belongsToParent="mast"><isTrainMovementSignal type="main"/></signalIS>
        <signalIS id="b"><name name="B" language="en"/><spotLocation id="bs" netElementRef="sw" intrinsicCoord="0.8" applicationDirection="normal"/><isTrainMovementSignal/></signalIS>
        <signalIS id="c"><name name="C" language="en"/><spotLocation id="cs" netElementRef="ne" pos="300" applicationDirection="normal"/><isTrainMovementSignal/></signalIS>
        <signalIS id="odd"><name name="X" language="en"/><spotLocation id="xs" netElementRef="e1" pos="100" applicationDirection="reverse"/><isTrainMovementSignal/></signalIS>
      </signalsIS>
      <switchesIS>
        <switchIS id="dks" type="doubleSwitchCrossing">
          <name name="1" language="en"/>
          <straightBranch netRelationRef="nw_se"/><straightBranch netRelationRef="sw_ne"/>
          <turningBranch netRelationRef="nw_ne" branchingSpeed="50"/><turningBranch netRelationRef="sw_se" branchingSpeed="60"/>
        </switchIS>
        <switchIS id="dks_e" type="switchCrossingPart" belongsToParent="dks"><leftBranch netRelationRef="nw_ne"/><rightBranch netRelationRef="nw_se"/></switchIS>
        <switchIS id="dks_w" type="switchCrossingPart" belongsToParent="dks"><leftBranch netRelationRef="sw_ne"/><rightBranch netRelationRef="nw_ne"/></switchIS>
        <switchIS id="w2" type="ordinarySwitch" continueCourse="right" branchCourse="left">
          <name name="2" language="en"/>
          <leftBranch netRelationRef="ne_e1" branchingSpeed="40"/><rightBranch netRelationRef="ne_e2"/>
        </switchIS>
      </switchesIS>
      <trainDetectionElements>
        <trainDetectionElement id="d1" type="axleCounter"><spotLocation id="d1s" netElementRef="nw" pos="400"/></trainDetectionElement>
        <trainDetectionElement id="d2" type="axleCounter"><spotLocation id="d2s" netElementRef="sw" pos="400"/></trainDetectionElement>
        <trainDetectionElement id="d3" type="axleCounter"><spotLocation id="d3s" netElementRef="ne" pos="50"/></trainDetectionElement>
        <trainDetectionElement id="d4" type="axleCounter">
          <spotLocation id="d4s" netElementRef="se"><linearCoordinate positioningSystemRef="km" measure="2550"/></spotLocation>
        </trainDetectionElement>
        <trainDetectionElement id="circuit" type="trackCircuit">
          <name name="V2" language="en"/>
          <areaLocation id="area">
            <associatedNetElement netElementRef="ne" posBegin="300" posEnd="400"/>
            <associatedNetElement netElementRef="e1" posBegin="0" posEnd="50"/>
            <associatedNetElement netElementRef="e2" posBegin="0" posEnd="50"/>
          </areaLocation>
        </trainDetectionElement>
      </trainDetectionElements>
    </functionalInfrastructure>
  </infrastructure>
  <interlocking>
    <assetsForInterlockings>
      <assetsForInterlocking id="assets">
        <tvdSections>
          <tvdSection id="v1">
            <assetName name="V1" language="en"/>
            <hasDemarcatingTraindetector ref="d1"/><hasDemarcatingTraindetector ref="d2"/><hasDemarcatingTraindetector ref="d3"/>
          </tvdSection>
        </tvdSections>
        <switchesIL>
          <switchIL id="il_e"><refersTo ref="dks_e"/></switchIL>
          <switchIL id="il_w"><refersTo ref="dks_w"/></switchIL>
          <switchIL id="il_2"><refersTo ref="w2"/></switchIL>
        </switchesIL>
        <signalsIL>
          <signalIL id="il_a" function="entry"><refersTo ref="a"/></signalIL>
          <signalIL id="il_b" function="entry"><refersTo ref="b"/></signalIL>
        </signalsIL>
        <routes>
          <route id="r1">
            <objectName name="AC" language="en"/>
            <facingSwitchInPosition inPosition="left"><refersToSwitch ref="il_e"/></facingSwitchInPosition>
            <trailingSwitchInPosition inPosition="right"><refersToSwitch ref="il_w"/></trailingSwitchInPosition>
            <routeEntry id="r1a"><refersTo ref="il_a"/></routeEntry>
            <routeExit id="r1b"><refersTo ref="c"/><hasOverlap ref="o1"/></routeExit>
          </route>
          <route id="r2">
            <objectName name="CZ" language="en"/>
            <facingSwitchInPosition inPosition="right"><refersToSwitch ref="il_2"/></facingSwitchInPosition>
            <routeEntry id="r2a"><refersTo ref="c"/></routeEntry>
            <routeExit id="r2b"><refersTo ref="z2"/></routeExit>
          </route>
          <route id="r3">
            <objectName name="BC" language="en"/>
            <routeEntry id="r3a"><refersTo ref="il_b"/></routeEntry>
            <routeExit id="r3b"><refersTo ref="c"/></routeExit>
          </route>
        </routes>
        <conflictingRoutes>
          <conflictingRoute id="x1"><refersToRoute ref="r3"/><conflictsWithRoute ref="r2"/><conflictsWithRoute ref="r1"/></conflictingRoute>
        </conflictingRoutes>
        <overlaps>
          <overlap id="o1">
            <requiresSwitchInPosition><relatedSwitchAndPosition inPosition="left"><refersToSwitch ref="il_2"/></relatedSwitchAndPosition></requiresSwitchInPosition>
          </overlap>
        </overlaps>
      </assetsForInterlocking>
    </assetsForInterlockings>
  </interlocking>
</railML>
