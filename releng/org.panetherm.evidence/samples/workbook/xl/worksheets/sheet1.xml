<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c><c r="D1" t="s"><v>3</v></c><c r="E1" t="s"><v>4</v></c></row>
<row r="2"><c r="A2" s="1"><v>7</v></c><c r="B2" t="s"><v>5</v></c><c r="C2"><v>912.5</v></c><c r="D2"><f>2*700</f><v>1400</v></c><c r="E2"><v>200</v></c></row>
</sheetData></worksheet>
