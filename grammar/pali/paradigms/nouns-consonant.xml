<paradigms>
  <paradigm name="in-masculine-endings">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ī</ending><ending mark="verse">i</ending></case>
        <case type="accusative"><ending>inaṃ</ending></case>
        <case type="locative"><ending mark="rare">ini</ending></case>
        <case type="vocative"><ending>i</ending><ending mark="rare">ī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>ino ī</ending></case>
        <case type="accusative"><ending mark="archaic">ine</ending></case>
        <case type="vocative"><ending mark="rare">ino</ending></case>
      </number>
      <use paradigm="i-oblique"/>
    </gender>
  </paradigm>

  <!-- hatthī -->
  <paradigm name="in-masc" lemma="ī" ud-lemma="in" guess="NOUN">
    <declension type="in">
      <use paradigm="in-masculine-endings"/>
      <form type="stem"><ending>i ī</ending></form>
    </declension>
  </paradigm>

  <!-- The old endings of stems in -ant, on the weak stem in -at. They follow the stem's vowel. -->
  <paradigm name="nt-weak">
    <number type="singular">
      <case type="instrumental"><ending>tā</ending></case>
      <case type="genitive dative"><ending>to</ending></case>
      <case type="ablative"><ending mark="rare">tā</ending></case>
      <case type="locative"><ending mark="rare">ti</ending></case>
    </number>
    <number type="plural"><case type="genitive dative"><ending>taṃ</ending></case></number>
  </paradigm>

  <!-- The newer endings of stems in -ant, as if the stem were in -anta. -->
  <paradigm name="nt-strong">
    <number type="singular">
      <case type="accusative"><ending>ntaṃ</ending></case>
      <case type="instrumental"><ending>ntena</ending></case>
      <case type="genitive dative"><ending>ntassa</ending></case>
      <case type="ablative"><ending>ntasmā ntamhā</ending></case>
      <case type="locative"><ending>nte ntasmiṃ ntamhi</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental ablative"><ending>ntehi</ending></case>
      <case type="genitive dative"><ending>ntānaṃ</ending></case>
      <case type="locative"><ending>ntesu</ending></case>
    </number>
  </paradigm>

  <paradigm name="nt-masculine-endings">
    <gender type="masculine">
      <number type="singular"><case type="nominative"><ending>nto</ending></case></number>
      <number type="plural">
        <case type="nominative"><ending>ntā nto</ending></case>
        <case type="accusative"><ending>nte</ending><ending mark="rare">nto</ending></case>
        <case type="vocative"><ending mark="rare">ntā nto</ending></case>
      </number>
      <use paradigm="nt-strong"/>
    </gender>
  </paradigm>

  <paradigm name="nt-neuter-endings">
    <gender type="neuter">
      <number type="singular"><case type="nominative"><ending>ntaṃ</ending></case></number>
      <number type="plural"><case type="nominative accusative"><ending>ntāni</ending></case></number>
      <use paradigm="nt-strong"/>
    </gender>
  </paradigm>

  <paradigm name="ant-masculine-endings">
    <use paradigm="nt-masculine-endings" stem="a"/>
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="locative"><ending>ati</ending></case>
        <case type="vocative"><ending>ā</ending><ending mark="rare">a</ending></case>
      </number>
      <use paradigm="nt-weak" stem="a" except="case=locative"/>
    </gender>
  </paradigm>

  <!-- bhagavant -->
  <paradigm name="ant-masc" lemma="ant">
    <declension type="ant">
      <use paradigm="ant-masculine-endings"/>
      <form type="stem"><ending>anta</ending><ending mark="rare">a</ending></form>
    </declension>
  </paradigm>

  <!-- arahant -->
  <paradigm name="arahant-masc" lemma="ant">
    <use paradigm="ant-masc"/>
    <declension type="ant"><gender type="masculine"><number type="singular"><case type="nominative"><ending>aṃ</ending></case></number></gender></declension>
  </paradigm>

  <!-- Agent nouns: satthar -->
  <paradigm name="ar-masc" lemma="ar" guess="NOUN">
    <declension type="ar">
      <gender type="masculine">
        <number type="singular">
          <case type="nominative"><ending>ā</ending></case>
          <case type="accusative"><ending>āraṃ</ending><ending mark="rare">araṃ</ending></case>
          <case type="instrumental"><ending>ārā</ending><ending mark="rare">unā arā</ending></case>
          <case type="genitive dative"><ending>u uno ussa</ending></case>
          <case type="ablative"><ending>ārā</ending></case>
          <case type="locative"><ending>ari</ending></case>
          <case type="vocative"><ending mark="rare">a ā e</ending></case>
        </number>
        <number type="plural">
          <case type="nominative"><ending>āro</ending></case>
          <case type="accusative"><ending>āro āre</ending></case>
          <case type="instrumental ablative"><ending>ārehi ūhi</ending></case>
          <case type="genitive dative"><ending>ārānaṃ</ending><ending mark="rare">ānaṃ ūnaṃ</ending></case>
          <case type="locative"><ending>āresu ūsu</ending></case>
          <case type="vocative"><ending mark="rare">āro</ending></case>
        </number>
      </gender>
      <form type="stem"><ending>u</ending></form>
    </declension>
  </paradigm>

  <!-- Nouns of kinship have a short vowel where agent nouns have a long one. -->
  <paradigm name="ar-kinship">
    <number type="singular">
      <case type="nominative"><ending>ā</ending></case>
      <case type="accusative"><ending>araṃ</ending></case>
      <case type="instrumental"><ending>arā</ending></case>
      <case type="genitive dative"><ending>u</ending></case>
      <case type="ablative"><ending>arā ito</ending></case>
      <case type="locative"><ending>ari</ending></case>
      <case type="vocative"><ending mark="rare">a ā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative"><ending>aro</ending></case>
      <case type="accusative"><ending>aro are</ending></case>
      <case type="instrumental ablative"><ending>ūhi arehi</ending></case>
      <case type="genitive dative"><ending>ūnaṃ arānaṃ</ending><ending mark="rare">ānaṃ</ending></case>
      <case type="locative"><ending>ūsu aresu</ending><ending mark="verse">usu</ending></case>
      <case type="vocative"><ending mark="rare">aro</ending></case>
    </number>
    <form type="stem"><ending>u ā</ending><ending mark="rare">i</ending></form>
  </paradigm>

  <!-- pitar -->
  <paradigm name="pitar-masc" lemma="ar">
    <declension type="ar"><gender type="masculine">
      <use paradigm="ar-kinship"/>
      <number type="singular">
        <case type="instrumental"><ending>unā</ending></case>
        <case type="genitive dative"><ending>uno ussa</ending></case>
      </number>
      <number type="plural"><case type="genitive dative"><ending>unnaṃ</ending></case></number>
    </gender></declension>
  </paradigm>

  <!-- mātar, dhītar -->
  <paradigm name="ar-fem" lemma="ar">
    <declension type="ar"><gender type="feminine">
      <use paradigm="ar-kinship"/>
      <number type="singular">
        <case type="instrumental genitive dative ablative"><ending>uyā</ending><ending mark="rare">āya</ending></case>
        <case type="locative"><ending>uyā uyaṃ</ending></case>
        <case type="vocative"><ending mark="rare">e</ending></case>
      </number>
    </gender></declension>
  </paradigm>

  <paradigm name="as-endings">
    <number type="singular">
      <case type="nominative"><ending>o</ending></case>
      <case type="accusative"><ending>o</ending></case>
      <case type="instrumental"><ending>asā</ending></case>
      <case type="genitive dative"><ending>aso</ending></case>
      <case type="ablative"><ending mark="rare">asā</ending></case>
      <case type="locative"><ending>asi</ending></case>
    </number>
    <form type="stem"><ending>o</ending></form>
  </paradigm>

  <!-- manas -->
  <paradigm name="as-masc" lemma="as">
    <declension type="as">
      <gender type="masculine"><use paradigm="as-endings"/></gender>
      <use paradigm="a-masculine-endings"/>
    </declension>
  </paradigm>

  <!-- ayas -->
  <paradigm name="as-neut" lemma="as">
    <declension type="as">
      <gender type="neuter"><use paradigm="as-endings"/></gender>
      <use paradigm="a-neuter-endings"/>
    </declension>
  </paradigm>

  <paradigm name="an-masculine-endings">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>ānaṃ aṃ</ending></case>
        <case type="vocative"><ending>a</ending><ending mark="rare">ā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>āno</ending></case>
        <case type="genitive dative"><ending>ānaṃ</ending></case>
        <case type="vocative"><ending mark="rare">āno</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- atta, yuva, muddha -->
  <paradigm name="an-masc" lemma="a" ud-lemma="an">
    <declension type="an">
      <use paradigm="an-masculine-endings"/>
      <gender type="masculine">
        <number type="singular">
          <case type="instrumental"><ending>anā</ending><ending mark="rare">ena</ending></case>
          <case type="genitive dative"><ending>ano</ending></case>
          <case type="ablative"><ending>anā ato</ending></case>
          <case type="locative"><ending>ani</ending></case>
        </number>
        <number type="plural">
          <case type="instrumental ablative"><ending>anehi</ending></case>
          <case type="locative"><ending>anesu</ending></case>
        </number>
      </gender>
    </declension>
  </paradigm>

  <!-- brahma, addha -->
  <paradigm name="brahma-masc" lemma="a" ud-lemma="an">
    <declension type="an">
      <use paradigm="an-masculine-endings"/>
      <gender type="masculine">
        <number type="singular">
          <case type="instrumental ablative"><ending>unā</ending></case>
          <case type="genitive dative"><ending>uno</ending><ending mark="rare">assa</ending></case>
          <case type="locative"><ending>ani</ending></case>
          <case type="vocative"><ending>e</ending></case>
        </number>
        <number type="plural">
          <case type="nominative"><ending mark="rare">ā</ending></case>
          <case type="instrumental ablative"><ending>ehi ūhi</ending></case>
          <case type="genitive dative"><ending>ūnaṃ</ending></case>
          <case type="locative"><ending>esu</ending></case>
        </number>
      </gender>
    </declension>
  </paradigm>

  <!-- rāja and its compounds, which may also go like dhamma -->
  <paradigm name="rāja-masc" lemma="āja" ud-lemma="ājan">
    <declension type="an">
      <use paradigm="an-masculine-endings" stem="āj"/>
      <gender type="masculine">
        <number type="singular">
          <case type="nominative"><ending mark="rare">ājo</ending></case>
          <case type="instrumental"><ending>aññā ājena</ending><ending mark="verse">ājinā</ending></case>
          <case type="genitive dative"><ending>añño ājassa</ending><ending mark="verse">ājino</ending></case>
          <case type="ablative"><ending>aññā ājato</ending></case>
          <case type="locative"><ending>aññe ājini</ending><ending mark="rare">āje</ending></case>
        </number>
        <number type="plural">
          <case type="accusative"><ending mark="rare">āje</ending></case>
          <case type="instrumental ablative"><ending>ājūhi ājehi</ending><ending mark="archaic">ājubhi</ending></case>
          <case type="genitive dative"><ending>aññaṃ ājūnaṃ</ending></case>
          <case type="locative"><ending>ājūsu ājesu</ending></case>
        </number>
      </gender>
    </declension>
  </paradigm>

  <!-- kamma -->
  <paradigm name="an-neut" lemma="a">
    <declension type="an">
      <use paradigm="a-neuter-endings"/>
      <gender type="neuter"><number type="singular">
        <case type="nominative accusative"><ending mark="archaic">a</ending></case>
        <case type="instrumental"><ending>unā anā</ending></case>
        <case type="genitive dative"><ending>uno</ending></case>
        <case type="ablative"><ending mark="rare">unā</ending></case>
        <case type="locative"><ending>ani</ending></case>
      </number></gender>
    </declension>
  </paradigm>
</paradigms>
