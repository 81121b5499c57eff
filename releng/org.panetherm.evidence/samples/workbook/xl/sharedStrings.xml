<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<si><t>position</t></si>
<si><t>glazing</t></si>
<si><t>width [mm]</t></si>
<si><t>height [mm]</t></si>
<si><t>facing</t></si>
<si><t>Grün</t></si>
</sst>
