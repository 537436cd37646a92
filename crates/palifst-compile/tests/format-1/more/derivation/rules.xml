<cascade>
  <alphabet letters="a e i o u k t p m n l s sh v"/>
  <morpheme name="accusative" sounds="n"/>
  <cells lexid="noun"><axis><tag id="acc" features="Case=Acc"/></axis></cells>
  <rule c="1" morphid="acc" append="accusative">The accusative takes n.</rule>
</cascade>
