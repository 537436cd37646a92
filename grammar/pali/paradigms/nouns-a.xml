<paradigms>
  <!-- What masculine and neuter stems in -a share. -->
  <paradigm name="a-oblique">
    <number type="singular">
      <case type="accusative"><ending>aṃ</ending></case>
      <case type="instrumental"><ending>ena</ending></case>
      <case type="genitive"><ending>assa</ending></case>
      <case type="dative"><ending>assa āya</ending></case>
      <case type="ablative"><ending>ā ato asmā amhā</ending></case>
      <case type="locative"><ending>e asmiṃ amhi</ending></case>
      <case type="vocative"><ending>a</ending><ending mark="rare">ā</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental ablative"><ending>ehi</ending><ending mark="archaic">ebhi</ending></case>
      <case type="genitive"><ending>ānaṃ</ending><ending mark="verse">āna</ending></case>
      <case type="dative"><ending>ānaṃ</ending></case>
      <case type="locative"><ending>esu</ending></case>
    </number>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <paradigm name="a-masculine-endings">
    <gender type="masculine">
      <number type="singular"><case type="nominative"><ending>o</ending></case></number>
      <number type="plural">
        <case type="nominative"><ending>ā</ending><ending mark="archaic">āse</ending></case>
        <case type="accusative"><ending>e</ending></case>
        <case type="vocative"><ending>ā</ending></case>
      </number>
      <use paradigm="a-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="a-neuter-endings">
    <gender type="neuter">
      <number type="singular"><case type="nominative"><ending>aṃ</ending></case></number>
      <number type="plural">
        <case type="nominative"><ending>āni</ending><ending mark="rare">ā</ending></case>
        <case type="accusative"><ending>āni</ending><ending mark="rare">e</ending></case>
        <case type="vocative"><ending mark="rare">āni</ending></case>
      </number>
      <use paradigm="a-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="ā-feminine-endings">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>aṃ</ending></case>
        <case type="instrumental genitive dative ablative"><ending>āya</ending></case>
        <case type="locative"><ending>āya āyaṃ</ending></case>
        <case type="vocative"><ending>e</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>ā āyo</ending></case>
        <case type="instrumental ablative"><ending>āhi</ending><ending mark="archaic">ābhi</ending></case>
        <case type="genitive dative"><ending>ānaṃ</ending></case>
        <case type="locative"><ending>āsu</ending></case>
        <case type="vocative"><ending mark="rare">ā āyo</ending></case>
      </number>
    </gender>
  </paradigm>

  <!-- dhamma -->
  <paradigm name="a-masc" lemma="a" guess="NOUN">
    <declension type="a">
      <use paradigm="a-masculine-endings"/>
      <gender type="masculine"><number type="singular"><case type="instrumental"><ending mark="archaic">ā</ending></case></number></gender>
      <gender type="neuter"><number type="plural"><case type="nominative accusative"><ending mark="verse">āni</ending></case></number></gender>
    </declension>
  </paradigm>

  <!-- citta -->
  <paradigm name="a-neut" lemma="a" guess="NOUN">
    <declension type="a">
      <use paradigm="a-neuter-endings"/>
      <gender type="neuter"><number type="singular"><case type="instrumental"><ending mark="archaic">ā</ending></case></number></gender>
    </declension>
  </paradigm>

  <!-- vedanā -->
  <paradigm name="ā-fem" lemma="ā" guess="NOUN">
    <declension type="ā">
      <use paradigm="ā-feminine-endings"/>
      <gender type="feminine"><number type="singular">
        <case type="instrumental"><ending mark="rare">ā</ending></case>
        <case type="ablative"><ending>ato āto</ending></case>
      </number></gender>
      <form type="stem"><ending>ā</ending><ending mark="rare">a</ending></form>
    </declension>
  </paradigm>

  <!-- parisā keeps a locative from its old stem in -ad. -->
  <paradigm name="parisā-fem" lemma="ā">
    <use paradigm="ā-fem"/>
    <declension type="ā"><gender type="feminine"><number type="singular"><case type="locative"><ending>ati atiṃ</ending></case></number></gender></declension>
  </paradigm>
</paradigms>
