<?xml version="1.0"?><TEI.2><teiHeader>x</teiHeader><p rend="bodytext" n="1"><hi rend="paranum">1</hi>दे<pb ed="M" n="1"/>वो <note>च</note><![CDATA[ca]]></p></TEI.2>
