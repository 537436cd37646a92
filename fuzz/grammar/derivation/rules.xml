<cascade>
  <alphabet letters="a i e k kh m t s"/>
  <macro name="vowel" value="a i e"/>
  <mapping name="raise" from="i" to="e"/>
  <function name="twice" mappings="raise raise"/>
  <morpheme name="one" sounds="ti" attributes="ending" morphid="s"/>
  <morpheme name="many" sounds="si" attributes="ending" morphid="p"/>
  <cells lexid="verb" vlexid="1|2" features="Person=3">
    <axis><tag id="s" features="Number=Sing"/><tag id="p" features="Number=Plur"/></axis>
  </cells>
  <rule c="1 wording" append="one|many">The ending.</rule>
  <block>
    <try><rule c="2" on="strong" source="[@(vowel)]" rcontext="#" target="%(twice)" add="raised" example="kheti">Raising.</rule></try>
    <otherwise><rule c="3" before="ending !many" source="m" target="$0 a" optional="yes">A vowel.</rule></otherwise>
  </block>
  <rule c="4" on="many" source="" lcontext="m#" target="i" lookahead="link">A link.</rule>
  <repeat><rule c="5" source="m" rcontext="#t" target="$R">Assimilation.</rule></repeat>
  <judge c="4" lookahead="link" root="k.m" affix="many"/>
  <rule c="6" vlexid="2" morphid="p" with="raised" reject="yes">No plural.</rule>
</cascade>
