<paradigms>
  <part key="comp" paradigms="comparative" lemma="own" gloss="comparative"/>
  <part key="sup" paradigms="superlative" lemma="own" gloss="superlative"/>

  <!-- The three genders of a stem in -a, for adjectives and participles alike. -->
  <paradigm name="a-genders">
    <declension type="a">
      <use paradigm="a-masculine-endings"/>
      <use paradigm="a-neuter-endings"/>
      <use paradigm="ā-feminine-endings"/>
    </declension>
  </paradigm>

  <!-- kusala -->
  <paradigm name="a-adj" lemma="a" guess="ADJ">
    <use paradigm="a-genders"/>
    <default part="comp" unless-listed="yes">atara</default>
  </paradigm>

  <!-- evarūpa, feminine evarūpī -->
  <paradigm name="a-adj-ī" lemma="a">
    <declension type="a">
      <use paradigm="a-masculine-endings"/>
      <use paradigm="a-neuter-endings"/>
      <use paradigm="ī-feminine-endings"/>
    </declension>
  </paradigm>

  <!-- pāpaka, feminine pāpikā -->
  <paradigm name="aka-adj" lemma="aka" guess="ADJ">
    <declension type="a">
      <use paradigm="a-masculine-endings" stem="ak"/>
      <use paradigm="a-neuter-endings" stem="ak"/>
      <use paradigm="ā-feminine-endings" stem="ik"/>
    </declension>
  </paradigm>

  <!-- suci -->
  <paradigm name="i-adj" lemma="i" guess="ADJ">
    <declension type="i">
      <use paradigm="i-masculine-endings"/>
      <use paradigm="i-neuter-endings"/>
      <gender type="feminine"><number type="singular"><case type="nominative"><ending>i</ending></case></number></gender>
      <use paradigm="i-feminine-oblique"/>
      <form type="stem"><ending>i</ending></form>
    </declension>
    <default part="comp" unless-listed="yes">itara</default>
  </paradigm>

  <!-- ātāpī, feminine ātāpinī -->
  <paradigm name="in-adj" lemma="ī" ud-lemma="in" guess="ADJ">
    <declension type="in">
      <use paradigm="in-masculine-endings"/>
      <use paradigm="i-neuter-endings"/>
      <use paradigm="ī-feminine-endings" stem="in"/>
      <form type="stem"><ending>i ī</ending></form>
    </declension>
  </paradigm>

  <!-- bahu -->
  <paradigm name="u-adj" lemma="u" guess="ADJ">
    <declension type="u">
      <use paradigm="u-masculine-endings"/>
      <use paradigm="u-neuter-endings"/>
      <gender type="feminine"><number type="singular"><case type="nominative"><ending>u</ending></case></number></gender>
      <use paradigm="u-feminine-oblique"/>
      <form type="stem"><ending>u</ending></form>
    </declension>
    <default part="comp" unless-listed="yes">utara</default>
  </paradigm>

  <!-- viññū, feminine viññunī -->
  <paradigm name="ū-adj" lemma="ū" guess="ADJ">
    <declension type="ū">
      <use paradigm="ū-masculine-endings"/>
      <gender type="neuter"><number type="singular"><case type="nominative accusative"><ending mark="rare">uṃ</ending></case></number></gender>
      <use paradigm="ī-feminine-endings" stem="un"/>
      <form type="stem"><ending>ū u</ending></form>
    </declension>
  </paradigm>

  <!-- sīlavant, satimant -->
  <paradigm name="ant-adj" lemma="ant" guess="ADJ">
    <declension type="ant">
      <use paradigm="ant-masculine-endings"/>
      <gender type="masculine"><number type="plural"><case type="nominative"><ending mark="rare">ā</ending></case></number></gender>
      <use paradigm="nt-neuter-endings" stem="a"/>
      <gender type="neuter">
        <number type="singular"><case type="nominative"><ending mark="rare">aṃ</ending></case></number>
        <use paradigm="nt-weak" stem="a"/>
      </gender>
      <use paradigm="ī-feminine-endings" stem="at"/>
      <use paradigm="ī-feminine-endings" stem="ant" mark="rare"/>
      <form type="stem"><ending>anta</ending><ending mark="rare">a</ending></form>
    </declension>
  </paradigm>

  <!-- mahanta -->
  <paradigm name="mahanta-adj" lemma="anta" ud-lemma="ant">
    <declension type="ant">
      <use paradigm="anta-genders"/>
      <gender type="masculine"><number type="singular"><case type="nominative"><ending>ā</ending></case></number></gender>
      <form type="stem"><ending>ā a</ending></form>
    </declension>
    <default part="comp">antatara</default>
  </paradigm>

  <!-- paṇītatara, seyya -->
  <paradigm name="comparative" lemma="a">
    <degree type="comparative"><use paradigm="a-genders"/></degree>
  </paradigm>

  <!-- seṭṭha -->
  <paradigm name="superlative" lemma="a">
    <degree type="superlative"><use paradigm="a-genders"/></degree>
  </paradigm>
</paradigms>
