<paradigms>
  <!-- What masculine and neuter stems in -i and -in share. -->
  <paradigm name="i-oblique">
    <number type="singular">
      <case type="accusative"><ending>iṃ</ending></case>
      <case type="instrumental"><ending>inā</ending></case>
      <case type="genitive dative"><ending>issa ino</ending></case>
      <case type="ablative"><ending>ito ismā imhā</ending><ending mark="rare">inā</ending></case>
      <case type="locative"><ending>ismiṃ imhi</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental ablative"><ending>īhi</ending><ending mark="verse">ihi</ending><ending mark="archaic">ībhi ibhi</ending></case>
      <case type="genitive dative"><ending>īnaṃ</ending><ending mark="verse">inaṃ</ending></case>
      <case type="locative"><ending>īsu</ending><ending mark="verse">isu</ending></case>
    </number>
  </paradigm>

  <paradigm name="i-masculine-endings">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>i</ending><ending mark="verse">ī</ending></case>
        <case type="vocative"><ending>i</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>ayo ī</ending></case>
        <case type="vocative"><ending mark="rare">ayo ī</ending></case>
      </number>
      <use paradigm="i-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="i-neuter-endings">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative"><ending>i</ending><ending mark="rare">iṃ</ending></case>
        <case type="accusative vocative"><ending mark="rare">i</ending></case>
      </number>
      <number type="plural"><case type="nominative accusative"><ending>īni</ending><ending mark="rare">ī</ending></case></number>
      <use paradigm="i-oblique"/>
    </gender>
  </paradigm>

  <!-- What feminine stems in -i and -ī share. -->
  <paradigm name="i-feminine-oblique">
    <gender type="feminine">
      <number type="singular">
        <case type="accusative"><ending>iṃ</ending></case>
        <case type="instrumental genitive dative ablative"><ending>iyā</ending></case>
        <case type="locative"><ending>iyā iyaṃ</ending></case>
        <case type="vocative"><ending>i</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>iyo ī</ending></case>
        <case type="instrumental ablative"><ending>īhi</ending><ending mark="archaic">ībhi ibhi</ending></case>
        <case type="genitive dative"><ending>īnaṃ</ending></case>
        <case type="locative"><ending>īsu</ending><ending mark="verse">isu</ending></case>
        <case type="vocative"><ending mark="rare">iyo ī</ending></case>
      </number>
    </gender>
  </paradigm>

  <paradigm name="ī-feminine-endings">
    <gender type="feminine"><number type="singular">
      <case type="nominative"><ending>ī</ending></case>
      <case type="vocative"><ending mark="rare">ī</ending></case>
    </number></gender>
    <use paradigm="i-feminine-oblique"/>
  </paradigm>

  <!-- aggi -->
  <paradigm name="i-masc" lemma="i" guess="NOUN">
    <declension type="i">
      <use paradigm="i-masculine-endings"/>
      <form type="stem"><ending>i</ending></form>
    </declension>
  </paradigm>

  <!-- akkhi -->
  <paradigm name="i-neut" lemma="i" guess="NOUN">
    <declension type="i">
      <use paradigm="i-neuter-endings"/>
      <form type="stem"><ending>i</ending></form>
    </declension>
  </paradigm>

  <!-- āpatti -->
  <paradigm name="i-fem" lemma="i" guess="NOUN">
    <declension type="i">
      <gender type="feminine"><number type="singular">
        <case type="nominative"><ending>i</ending><ending mark="verse">ī</ending></case>
        <case type="ablative"><ending>ito</ending></case>
      </number></gender>
      <use paradigm="i-feminine-oblique"/>
      <form type="stem"><ending>i</ending></form>
    </declension>
  </paradigm>

  <!-- bhikkhunī -->
  <paradigm name="ī-fem" lemma="ī" guess="NOUN">
    <declension type="ī">
      <use paradigm="ī-feminine-endings"/>
      <gender type="feminine"><number type="singular"><case type="ablative"><ending>ito</ending><ending mark="rare">īto</ending></case></number></gender>
      <form type="stem"><ending>ī i</ending></form>
    </declension>
  </paradigm>

  <!-- In the next four, the stem's last consonant merges with the y of an ending: jaccā for
       jātiyā. -->
  <paradigm name="jāti-fem" lemma="ti">
    <use paradigm="i-fem" stem="t"/>
    <declension type="i"><gender type="feminine"><number type="singular"><case type="instrumental ablative"><ending mark="archaic">ccā</ending></case></number></gender></declension>
  </paradigm>

  <paradigm name="ratti-fem" lemma="ti">
    <use paradigm="i-fem" stem="t"/>
    <declension type="i"><gender type="feminine">
      <number type="singular">
        <case type="instrumental genitive ablative"><ending mark="verse">yā</ending></case>
        <case type="locative"><ending mark="archaic">to</ending><ending mark="verse">yā</ending></case>
      </number>
      <number type="plural"><case type="nominative accusative"><ending mark="verse">yo</ending></case></number>
    </gender></declension>
  </paradigm>

  <paradigm name="nadī-fem" lemma="dī">
    <use paradigm="ī-fem" stem="d"/>
    <declension type="ī"><gender type="feminine">
      <number type="singular">
        <case type="instrumental genitive dative ablative"><ending>jjā</ending></case>
        <case type="locative"><ending mark="rare">jjaṃ</ending></case>
      </number>
      <number type="plural"><case type="nominative accusative"><ending>jjo</ending></case></number>
    </gender></declension>
  </paradigm>

  <paradigm name="pokkharaṇī-fem" lemma="ṇī">
    <use paradigm="ī-fem" stem="ṇ"/>
    <declension type="ī"><gender type="feminine">
      <number type="singular">
        <case type="instrumental genitive dative ablative"><ending>ññā</ending></case>
        <case type="locative"><ending>ññā ññaṃ</ending></case>
      </number>
      <number type="plural"><case type="nominative accusative"><ending>ñño</ending></case></number>
    </gender></declension>
  </paradigm>

  <!-- What masculine and neuter stems in -u and -ū share. -->
  <paradigm name="u-oblique">
    <number type="singular">
      <case type="accusative"><ending>uṃ</ending></case>
      <case type="instrumental"><ending>unā</ending></case>
      <case type="genitive dative"><ending>ussa uno</ending></case>
      <case type="ablative"><ending>uto usmā umhā</ending><ending mark="rare">unā</ending></case>
      <case type="locative"><ending>usmiṃ umhi</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental ablative"><ending>ūhi</ending><ending mark="verse">uhi</ending><ending mark="archaic">ubhi</ending></case>
      <case type="genitive dative"><ending>ūnaṃ</ending><ending mark="verse">unaṃ</ending><ending mark="rare">unnaṃ</ending></case>
      <case type="locative"><ending>ūsu</ending><ending mark="verse">usu</ending></case>
    </number>
  </paradigm>

  <paradigm name="u-masculine-endings">
    <gender type="masculine">
      <number type="singular"><case type="nominative vocative"><ending>u</ending></case></number>
      <number type="plural">
        <case type="nominative accusative"><ending>ū avo</ending></case>
        <case type="vocative"><ending mark="rare">ū avo</ending></case>
      </number>
      <use paradigm="u-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="ū-masculine-endings">
    <gender type="masculine">
      <number type="singular"><case type="nominative vocative"><ending>ū</ending></case></number>
      <number type="plural"><case type="nominative accusative"><ending>ū uno</ending></case></number>
      <use paradigm="u-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="u-neuter-endings">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative"><ending>u uṃ</ending></case>
        <case type="accusative vocative"><ending mark="rare">u</ending></case>
      </number>
      <number type="plural"><case type="nominative accusative"><ending>ūni</ending><ending mark="rare">ū</ending></case></number>
      <use paradigm="u-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="u-feminine-oblique">
    <gender type="feminine">
      <number type="singular">
        <case type="accusative"><ending>uṃ</ending></case>
        <case type="instrumental genitive dative ablative"><ending>uyā</ending></case>
        <case type="locative"><ending>uyā uyaṃ</ending></case>
        <case type="vocative"><ending mark="rare">u</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>uyo ū</ending></case>
        <case type="instrumental ablative"><ending>ūhi</ending></case>
        <case type="genitive dative"><ending>ūnaṃ</ending></case>
        <case type="locative"><ending>ūsu</ending><ending mark="verse">usu</ending></case>
        <case type="vocative"><ending mark="rare">uyo</ending></case>
      </number>
    </gender>
  </paradigm>

  <!-- bhikkhu -->
  <paradigm name="u-masc" lemma="u" guess="NOUN">
    <declension type="u">
      <use paradigm="u-masculine-endings"/>
      <form type="stem"><ending>u</ending></form>
    </declension>
  </paradigm>

  <!-- sabbaññū -->
  <paradigm name="ū-masc" lemma="ū">
    <declension type="ū">
      <use paradigm="ū-masculine-endings"/>
      <form type="stem"><ending>ū u</ending></form>
    </declension>
  </paradigm>

  <!-- cakkhu -->
  <paradigm name="u-neut" lemma="u" guess="NOUN">
    <declension type="u">
      <use paradigm="u-neuter-endings"/>
      <form type="stem"><ending>u</ending></form>
    </declension>
  </paradigm>

  <!-- dhātu -->
  <paradigm name="u-fem" lemma="u" guess="NOUN">
    <declension type="u">
      <gender type="feminine"><number type="singular">
        <case type="nominative"><ending>u</ending></case>
        <case type="ablative"><ending>uto</ending></case>
      </number></gender>
      <use paradigm="u-feminine-oblique"/>
      <form type="stem"><ending>u</ending></form>
    </declension>
  </paradigm>

  <!-- vadhū -->
  <paradigm name="ū-fem" lemma="ū">
    <declension type="ū">
      <gender type="feminine"><number type="singular"><case type="nominative"><ending>ū</ending></case></number></gender>
      <use paradigm="u-feminine-oblique"/>
      <form type="stem"><ending>ū u</ending></form>
    </declension>
  </paradigm>
</paradigms>
