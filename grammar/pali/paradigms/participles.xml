<paradigms>
  <!-- A participle is a lemma of its own, with its verb as base. -->
  <part key="pp" paradigms="past-participle" lemma="own" ud="base" gloss="past participle"/>
  <part key="ger" paradigms="gerundive" lemma="own" ud="base" gloss="gerundive"/>
  <part key="prp" paradigms="anta-participle onta-participle nta-participle māna-participle āna-participle" lemma="own" ud="base" gloss="present participle"/>
  <part key="app" paradigms="active-past-participle" lemma="own" ud="base" gloss="active past participle"/>

  <!-- gata -->
  <paradigm name="past-participle" lemma="a" guess="VERB">
    <verbform type="participle"><tense type="past"><use paradigm="a-genders"/></tense></verbform>
  </paradigm>

  <!-- bhuttāvī -->
  <paradigm name="active-past-participle" lemma="ī">
    <verbform type="participle"><tense type="past"><voice type="active"><declension type="in">
      <use paradigm="in-masculine-endings"/>
      <use paradigm="ī-feminine-endings" stem="in"/>
      <form type="stem"><ending>i</ending></form>
    </declension></voice></tense></verbform>
  </paradigm>

  <!-- kātabba, karaṇīya -->
  <paradigm name="gerundive" lemma="a" guess="VERB">
    <verbform type="gerundive"><tense type="future"><voice type="passive"><use paradigm="a-genders"/></voice></tense></verbform>
  </paradigm>

  <paradigm name="nta-genders">
    <use paradigm="nt-masculine-endings"/>
    <use paradigm="nt-neuter-endings"/>
    <use paradigm="ī-feminine-endings" stem="nt" except="case=vocative"/>
    <form type="stem"><ending>nta</ending></form>
  </paradigm>

  <paradigm name="anta-genders">
    <use paradigm="nta-genders" stem="a"/>
    <gender type="masculine neuter">
      <number type="singular"><case type="nominative"><ending>aṃ</ending></case></number>
      <use paradigm="nt-weak" stem="a" except="case=locative"/>
    </gender>
    <use paradigm="ī-feminine-endings" stem="at" mark="rare" except="case=vocative"/>
  </paradigm>

  <!-- desenta -->
  <paradigm name="nta-participle" lemma="nta" guess="VERB">
    <verbform type="participle"><tense type="present"><voice type="active"><declension type="ant"><use paradigm="nta-genders"/></declension></voice></tense></verbform>
  </paradigm>

  <!-- gacchanta, with gacchaṃ and gacchato -->
  <paradigm name="anta-participle" lemma="anta" guess="VERB">
    <verbform type="participle"><tense type="present"><voice type="active"><declension type="ant"><use paradigm="anta-genders"/></declension></voice></tense></verbform>
  </paradigm>

  <!-- karonta, with karoto -->
  <paradigm name="onta-participle" lemma="onta">
    <verbform type="participle"><tense type="present"><voice type="active"><declension type="ant">
      <use paradigm="nta-genders" stem="o"/>
      <gender type="masculine neuter"><use paradigm="nt-weak" stem="o" except="case=locative"/></gender>
    </declension></voice></tense></verbform>
  </paradigm>

  <!-- vattamāna -->
  <paradigm name="māna-participle" lemma="māna" guess="VERB">
    <verbform type="participle"><tense type="present"><voice type="middle"><use paradigm="a-genders" stem="mān"/></voice></tense></verbform>
  </paradigm>

  <!-- sayāna, āsīna -->
  <paradigm name="āna-participle" lemma="a">
    <verbform type="participle"><tense type="present"><voice type="middle"><use paradigm="a-genders"/></voice></tense></verbform>
  </paradigm>

  <!-- vuccamāna -->
  <paradigm name="passive-participle" lemma="māna">
    <verbform type="participle"><tense type="present"><voice type="passive"><use paradigm="a-genders" stem="mān"/></voice></tense></verbform>
  </paradigm>

  <part key="abs" paradigms="absolutive-tvā absolutive"/>
  <part key="inf" paradigms="infinitive-uṃ infinitive"/>

  <!-- An absolutive takes the negative prefix, which may restore a lost cluster: a-gantvā, an-
       ādāya, a-ppahāya. -->
  <change name="negate">
    <rewrite from="^(VOWEL)" to="an$1"/>
    <rewrite from="^(CONSONANT)" to="a$1"/>

  </change>

  <change name="negate-doubled">
    <rewrite from="^(p|g|ñ|s)(VOWEL)" to="a$1$1$2"/>
    <rewrite from="^ṭh" to="aṭṭh"/>

  </change>

  <!-- gantvā -->
  <paradigm name="absolutive-tvā" lemma="tvā">
    <verbform type="absolutive">
      <ending>tvā tvāna</ending><ending mark="verse">tva</ending><ending mark="archaic">tūna</ending>
      <polarity type="negative">
        <ending change="negate">tvā</ending>
        <ending change="negate-doubled">tvā</ending>
      </polarity>
    </verbform>
  </paradigm>

  <!-- āgamma, ādāya -->
  <paradigm name="absolutive">
    <verbform type="absolutive">
      <ending/>
      <polarity type="negative">
        <ending change="negate"/>
        <ending change="negate-doubled"/>
      </polarity>
    </verbform>
  </paradigm>

  <!-- gantuṃ, and gantu- before kāma -->
  <paradigm name="infinitive-uṃ" lemma="uṃ">
    <verbform type="infinitive">
      <ending>uṃ</ending>
      <form type="stem"><ending mark="rare">u</ending></form>
    </verbform>
  </paradigm>

  <!-- gantave -->
  <paradigm name="infinitive">
    <verbform type="infinitive"><ending mark="archaic"/></verbform>
  </paradigm>
</paradigms>
