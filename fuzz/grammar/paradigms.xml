<paradigms>
  <change name="augment"><rewrite from="^(CONSONANT)" to="a$1"/></change>
  <adjust stem="(r)(VOWEL)*$" from="^(VOWEL)n" to="$1ñ"/>
  <part key="aor" paradigms="aorist"/>
  <part key="pp" paradigms="participle" lemma="own" gloss="past participle" ud="base"/>
  <paradigm name="indeclinable"><ending/></paradigm>
  <paradigm name="noun" lemma="a" guess="NOUN">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>o</ending><ending mark="rare">e</ending></case>
        <case type="accusative genitive"><ending>aṃ assa</ending></case>
      </number>
      <number type="plural"><case type="genitive"><ending>ānaṃ</ending></case></number>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>
  <paradigm name="participle" lemma="a" ud-lemma="o">
    <verbform type="participle"><use paradigm="noun" except="number=plural; form=stem"/></verbform>
  </paradigm>
  <paradigm name="third"><person type="third"><ending>i</ending></person></paradigm>
  <paradigm name="aorist" lemma="i"><tense type="aorist"><use paradigm="third"/></tense></paradigm>
  <paradigm name="verb" lemma="ati" guess="VERB">
    <tense type="present"><use paradigm="third" stem="at"/></tense>
    <default part="aor" change="augment">i</default>
    <default part="pp" unless-listed="yes">ita</default>
  </paradigm>
</paradigms>
