<!-- Nouns in ṣ, h, bh and r. -->
<paradigms>
  <paradigm name="ṣ-oblique">
    <number type="singular">
      <case type="instrumental"><ending>ṣā</ending></case>
      <case type="dative"><ending>ṣe</ending></case>
      <case type="ablative genitive"><ending>ṣaḥ</ending></case>
      <case type="locative"><ending>ṣi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ḍbhyām</ending></case>
      <case type="genitive locative"><ending>ṣoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>ḍbhiḥ</ending></case>
      <case type="dative ablative"><ending>ḍbhyaḥ</ending></case>
      <case type="genitive"><ending>ṣām</ending></case>
      <case type="locative"><ending>ṭsu</ending></case>
    </number>
    <form type="stem"><ending>ṭ</ending></form>
  </paradigm>

  <paradigm name="ṣ-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>ṭ</ending></case>
      <case type="accusative"><ending>ṣam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>ṣau</ending><ending mark="archaic">ṣā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>ṣaḥ</ending></case>
    </number>
    <use paradigm="ṣ-oblique"/>
  </paradigm>

  <!-- dviṣ -->
  <paradigm name="ṣ-masc" lemma="ṣ">
    <gender type="masculine"><use paradigm="ṣ-animate"/></gender>
  </paradigm>

  <!-- prāvṛṣ -->
  <paradigm name="ṣ-fem" lemma="ṣ">
    <gender type="feminine"><use paradigm="ṣ-animate"/></gender>
  </paradigm>

  <paradigm name="h-oblique">
    <number type="singular">
      <case type="instrumental"><ending>hā</ending></case>
      <case type="dative"><ending>he</ending></case>
      <case type="ablative genitive"><ending>haḥ</ending></case>
      <case type="locative"><ending>hi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>gbhyām</ending></case>
      <case type="genitive locative"><ending>hoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>gbhiḥ</ending></case>
      <case type="dative ablative"><ending>gbhyaḥ</ending></case>
      <case type="genitive"><ending>hām</ending></case>
      <case type="locative"><ending>kṣu</ending></case>
    </number>
    <form type="stem"><ending>k</ending></form>
  </paradigm>

  <paradigm name="h-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>k</ending></case>
      <case type="accusative"><ending>ham</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>hau</ending><ending mark="archaic">hā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>haḥ</ending></case>
    </number>
    <use paradigm="h-oblique"/>
  </paradigm>

  <!-- uṣṇih -->
  <paradigm name="h-fem" lemma="h">
    <gender type="feminine"><use paradigm="h-animate"/></gender>
  </paradigm>

  <paradigm name="bh-oblique">
    <number type="singular">
      <case type="instrumental"><ending>bhā</ending></case>
      <case type="dative"><ending>bhe</ending></case>
      <case type="ablative genitive"><ending>bhaḥ</ending></case>
      <case type="locative"><ending>bhi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>bbhyām</ending></case>
      <case type="genitive locative"><ending>bhoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>bbhiḥ</ending></case>
      <case type="dative ablative"><ending>bbhyaḥ</ending></case>
      <case type="genitive"><ending>bhām</ending></case>
      <case type="locative"><ending>psu</ending></case>
    </number>
    <form type="stem"><ending>p</ending></form>
  </paradigm>

  <paradigm name="bh-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>p</ending></case>
      <case type="accusative"><ending>bham</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>bhau</ending><ending mark="archaic">bhā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>bhaḥ</ending></case>
    </number>
    <use paradigm="bh-oblique"/>
  </paradigm>

  <!-- triṣṭubh -->
  <paradigm name="bh-fem" lemma="bh">
    <gender type="feminine"><use paradigm="bh-animate"/></gender>
  </paradigm>

  <!-- gir -->
  <paradigm name="ir-fem" lemma="ir">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative vocative"><ending>īḥ</ending></case>
        <case type="accusative"><ending>iram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>irau</ending><ending mark="archaic">irā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>iraḥ</ending></case>
      </number>
      <number type="singular">
        <case type="instrumental"><ending>irā</ending></case>
        <case type="dative"><ending>ire</ending></case>
        <case type="ablative genitive"><ending>iraḥ</ending></case>
        <case type="locative"><ending>iri</ending></case>
      </number>
      <number type="dual">
        <case type="instrumental dative ablative"><ending>īrbhyām</ending></case>
        <case type="genitive locative"><ending>iroḥ</ending></case>
      </number>
      <number type="plural">
        <case type="instrumental"><ending>īrbhiḥ</ending></case>
        <case type="dative ablative"><ending>īrbhyaḥ</ending></case>
        <case type="genitive"><ending>irām</ending></case>
        <case type="locative"><ending>īrṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>īḥ</ending></form>
  </paradigm>

  <!-- pur -->
  <paradigm name="ur-fem" lemma="ur">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative vocative"><ending>ūḥ</ending></case>
        <case type="accusative"><ending>uram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>urau</ending><ending mark="archaic">urā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>uraḥ</ending></case>
      </number>
      <number type="singular">
        <case type="instrumental"><ending>urā</ending></case>
        <case type="dative"><ending>ure</ending></case>
        <case type="ablative genitive"><ending>uraḥ</ending></case>
        <case type="locative"><ending>uri</ending></case>
      </number>
      <number type="dual">
        <case type="instrumental dative ablative"><ending>ūrbhyām</ending></case>
        <case type="genitive locative"><ending>uroḥ</ending></case>
      </number>
      <number type="plural">
        <case type="instrumental"><ending>ūrbhiḥ</ending></case>
        <case type="dative ablative"><ending>ūrbhyaḥ</ending></case>
        <case type="genitive"><ending>urām</ending></case>
        <case type="locative"><ending>ūrṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ūḥ</ending></form>
  </paradigm>
</paradigms>
