<!-- The thematic presents of the roots that the lexicon lacks. The lemma is the root. -->
<paradigms>
  <!-- A final vowel, or a short one before one consonant, takes guṇa: nayati, bodhati, jīvati. -->
  <change name="root-guṇa">
    <rewrite from="(i|ī|e)$" to="ay"/>
    <rewrite from="(u|ū|o)$" to="av"/>
    <rewrite from="(ṛ|ṝ)$" to="ar"/>
    <rewrite from="ai$" to="āy"/>
    <rewrite from="(i|u|ṛ)(CONSONANT)$" to="+guna($1)$2"/>
    <rewrite from="(CONSONANT)$" to="$1"/>
  </change>
  <change name="consonant-root"><rewrite from="(CONSONANT)$" to="$1"/></change>

  <paradigm name="class-1-active"><default part="pres" change="root-guṇa">ati</default></paradigm>
  <paradigm name="class-1-middle"><default part="pres" change="root-guṇa">ate</default></paradigm>
  <paradigm name="class-4-active"><default part="pres">yati</default></paradigm>
  <paradigm name="class-4-middle"><default part="pres">yate</default></paradigm>
  <paradigm name="class-6-active"><default part="pres" change="consonant-root">ati</default></paradigm>
  <paradigm name="class-6-middle"><default part="pres" change="consonant-root">ate</default></paradigm>
  <paradigm name="class-10-active"><default part="ay" change="root-guṇa">ayati</default></paradigm>
  <paradigm name="class-10-middle"><default part="ay" change="root-guṇa">ayate</default></paradigm>
  <paradigm name="denominative-active"><default part="pres">ti</default></paradigm>
  <paradigm name="denominative-middle"><default part="pres">te</default></paradigm>
</paradigms>
