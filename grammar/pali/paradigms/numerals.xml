<paradigms>
  <!-- pañca to aṭṭhārasa, which have no gender -->
  <paradigm name="a-numeral" lemma="a">
    <number type="plural">
      <case type="nominative accusative"><ending>a</ending></case>
      <case type="instrumental ablative"><ending>ahi</ending></case>
      <case type="genitive dative"><ending>annaṃ</ending></case>
      <case type="locative"><ending>asu</ending></case>
    </number>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- tiṃsā, cattālīsā, paññāsā -->
  <paradigm name="ā-numeral" lemma="ā" ud-lemma="a">
    <gender type="feminine"><number type="singular">
      <case type="nominative"><ending>a ā aṃ</ending></case>
      <case type="accusative"><ending>aṃ a</ending></case>
      <case type="instrumental genitive dative ablative locative"><ending>āya</ending></case>
    </number></gender>
    <form type="stem"><ending>a</ending><ending mark="rare">ā</ending></form>
  </paradigm>

  <!-- vīsati, saṭṭhi, asīti -->
  <paradigm name="i-numeral" lemma="i">
    <gender type="feminine"><number type="singular">
      <case type="nominative"><ending>i</ending></case>
      <case type="accusative"><ending>iṃ</ending><ending mark="rare">i</ending></case>
      <case type="instrumental genitive dative ablative locative"><ending>iyā</ending></case>
      <case type="ablative"><ending>ito</ending></case>
    </number></gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>

  <!-- sata, sahassa -->
  <paradigm name="neuter-numeral" lemma="a">
    <use paradigm="a-neuter-endings" except="case=vocative"/>
  </paradigm>

  <!-- From catuttha on, the feminine is usually in -ī. -->
  <paradigm name="ordinal" lemma="a">
    <use paradigm="a-adj-ī"/>
    <declension type="a"><use paradigm="ā-feminine-endings" mark="rare"/></declension>
  </paradigm>

  <!-- paṭhama, dutiya, tatiya -->
  <paradigm name="ordinal-ā" lemma="a">
    <use paradigm="a-genders"/>
  </paradigm>
</paradigms>
