<!-- Nouns and adjectives in t, d and dh. -->
<paradigms>
  <paradigm name="t-oblique">
    <number type="singular">
      <case type="instrumental"><ending>tā</ending></case>
      <case type="dative"><ending>te</ending></case>
      <case type="ablative genitive"><ending>taḥ</ending></case>
      <case type="locative"><ending>ti</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>dbhyām</ending></case>
      <case type="genitive locative"><ending>toḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>dbhiḥ</ending></case>
      <case type="dative ablative"><ending>dbhyaḥ</ending></case>
      <case type="genitive"><ending>tām</ending></case>
      <case type="locative"><ending>tsu</ending></case>
    </number>
    <form type="stem"><ending>t</ending></form>
  </paradigm>

  <paradigm name="t-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>t</ending></case>
      <case type="accusative"><ending>tam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>tau</ending><ending mark="archaic">tā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>taḥ</ending></case>
    </number>
    <use paradigm="t-oblique"/>
  </paradigm>

  <!-- marut -->
  <paradigm name="t-masc" lemma="t">
    <gender type="masculine"><use paradigm="t-animate"/></gender>
  </paradigm>

  <!-- sarit -->
  <paradigm name="t-fem" lemma="t">
    <gender type="feminine"><use paradigm="t-animate"/></gender>
  </paradigm>

  <!-- jagat -->
  <paradigm name="t-neut" lemma="t">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>t</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>tī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>nti</ending></case>
      </number>
      <use paradigm="t-oblique"/>
    </gender>
  </paradigm>

  <!-- viśvajit -->
  <paradigm name="t-adj" lemma="t">
    <gender type="masculine feminine"><use paradigm="t-animate"/></gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>t</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>tī</ending></case>
      </number>
      <use paradigm="t-oblique" except="form=stem"/>
    </gender>
  </paradigm>

  <paradigm name="d-oblique">
    <number type="singular">
      <case type="instrumental"><ending>dā</ending></case>
      <case type="dative"><ending>de</ending></case>
      <case type="ablative genitive"><ending>daḥ</ending></case>
      <case type="locative"><ending>di</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>dbhyām</ending></case>
      <case type="genitive locative"><ending>doḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>dbhiḥ</ending></case>
      <case type="dative ablative"><ending>dbhyaḥ</ending></case>
      <case type="genitive"><ending>dām</ending></case>
      <case type="locative"><ending>tsu</ending></case>
    </number>
    <form type="stem"><ending>t</ending></form>
  </paradigm>

  <paradigm name="d-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>t</ending></case>
      <case type="accusative"><ending>dam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>dau</ending><ending mark="archaic">dā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>daḥ</ending></case>
    </number>
    <use paradigm="d-oblique"/>
  </paradigm>

  <!-- suhṛd -->
  <paradigm name="d-masc" lemma="d">
    <gender type="masculine"><use paradigm="d-animate"/></gender>
  </paradigm>

  <!-- sampad -->
  <paradigm name="d-fem" lemma="d">
    <gender type="feminine"><use paradigm="d-animate"/></gender>
  </paradigm>

  <!-- hṛd -->
  <paradigm name="d-neut" lemma="d">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>t</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>dī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>ndi</ending></case>
      </number>
      <use paradigm="d-oblique"/>
    </gender>
  </paradigm>

  <!-- vedavid -->
  <paradigm name="d-adj" lemma="d">
    <gender type="masculine feminine"><use paradigm="d-animate"/></gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>t</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>dī</ending></case>
      </number>
      <use paradigm="d-oblique" except="form=stem"/>
    </gender>
  </paradigm>

  <paradigm name="dh-oblique">
    <number type="singular">
      <case type="instrumental"><ending>dhā</ending></case>
      <case type="dative"><ending>dhe</ending></case>
      <case type="ablative genitive"><ending>dhaḥ</ending></case>
      <case type="locative"><ending>dhi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>dbhyām</ending></case>
      <case type="genitive locative"><ending>dhoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>dbhiḥ</ending></case>
      <case type="dative ablative"><ending>dbhyaḥ</ending></case>
      <case type="genitive"><ending>dhām</ending></case>
      <case type="locative"><ending>tsu</ending></case>
    </number>
    <form type="stem"><ending>t</ending></form>
  </paradigm>

  <paradigm name="dh-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>t</ending></case>
      <case type="accusative"><ending>dham</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>dhau</ending><ending mark="archaic">dhā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>dhaḥ</ending></case>
    </number>
    <use paradigm="dh-oblique"/>
  </paradigm>

  <!-- samidh -->
  <paradigm name="dh-fem" lemma="dh">
    <gender type="feminine"><use paradigm="dh-animate"/></gender>
  </paradigm>

  <paradigm name="at-neut" lemma="at">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>at</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>atī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>anti</ending></case>
      </number>
      <use paradigm="t-oblique" stem="a" except="form=stem"/>
    </gender>
  </paradigm>

  <!-- bhagavat -->
  <paradigm name="at-masc" lemma="at">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ān</ending></case>
        <case type="accusative"><ending>antam</ending></case>
        <case type="vocative"><ending>an</ending><ending mark="archaic">aḥ</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>antau</ending><ending mark="archaic">antā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>antaḥ</ending></case>
        <case type="accusative"><ending>ataḥ</ending></case>
      </number>
      <use paradigm="t-oblique" stem="a"/>
    </gender>
  </paradigm>

  <!-- dhīmat, dhīmatī -->
  <paradigm name="at-adj" lemma="at" guess="ADJ">
    <use paradigm="at-masc"/>
    <use paradigm="at-neut"/>
    <use paradigm="ī-fem" stem="at" except="form=stem"/>
  </paradigm>

  <paradigm name="ant-masc" lemma="at">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative vocative"><ending>an</ending></case>
        <case type="accusative"><ending>antam</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>antau</ending><ending mark="archaic">antā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>antaḥ</ending></case>
        <case type="accusative"><ending>ataḥ</ending></case>
      </number>
      <use paradigm="t-oblique" stem="a"/>
    </gender>
  </paradigm>

  <!-- bṛhat, bṛhatī -->
  <paradigm name="ant-adj" lemma="at">
    <use paradigm="ant-masc"/>
    <use paradigm="at-neut"/>
    <use paradigm="ī-fem" stem="at" except="form=stem"/>
  </paradigm>

  <!-- mahat, mahā- -->
  <paradigm name="mahat-adj" lemma="at">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ān</ending></case>
        <case type="accusative"><ending>āntam</ending></case>
        <case type="vocative"><ending>an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>āntau</ending><ending mark="archaic">āntā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āntaḥ</ending></case>
        <case type="accusative"><ending>ataḥ</ending></case>
      </number>
      <use paradigm="t-oblique" stem="a"/>
    </gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>at</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>atī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>ānti</ending></case>
      </number>
      <use paradigm="t-oblique" stem="a" except="form=stem"/>
    </gender>
    <use paradigm="ī-fem" stem="at" except="form=stem"/>
    <form type="stem"><ending>ā</ending></form>
  </paradigm>
</paradigms>
