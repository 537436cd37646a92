<!-- Nouns and adjectives in c, j and ś, which end in k or ṭ before a pause. -->
<paradigms>
  <paradigm name="c-oblique">
    <number type="singular">
      <case type="instrumental"><ending>cā</ending></case>
      <case type="dative"><ending>ce</ending></case>
      <case type="ablative genitive"><ending>caḥ</ending></case>
      <case type="locative"><ending>ci</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>gbhyām</ending></case>
      <case type="genitive locative"><ending>coḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>gbhiḥ</ending></case>
      <case type="dative ablative"><ending>gbhyaḥ</ending></case>
      <case type="genitive"><ending>cām</ending></case>
      <case type="locative"><ending>kṣu</ending></case>
    </number>
    <form type="stem"><ending>k</ending></form>
  </paradigm>

  <paradigm name="c-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>k</ending></case>
      <case type="accusative"><ending>cam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>cau</ending><ending mark="archaic">cā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>caḥ</ending></case>
    </number>
    <use paradigm="c-oblique"/>
  </paradigm>

  <!-- vāc -->
  <paradigm name="c-fem" lemma="c">
    <gender type="feminine"><use paradigm="c-animate"/></gender>
  </paradigm>

  <!-- jalamuc -->
  <paradigm name="c-masc" lemma="c">
    <gender type="masculine"><use paradigm="c-animate"/></gender>
  </paradigm>

  <paradigm name="j-oblique">
    <number type="singular">
      <case type="instrumental"><ending>jā</ending></case>
      <case type="dative"><ending>je</ending></case>
      <case type="ablative genitive"><ending>jaḥ</ending></case>
      <case type="locative"><ending>ji</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>gbhyām</ending></case>
      <case type="genitive locative"><ending>joḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>gbhiḥ</ending></case>
      <case type="dative ablative"><ending>gbhyaḥ</ending></case>
      <case type="genitive"><ending>jām</ending></case>
      <case type="locative"><ending>kṣu</ending></case>
    </number>
    <form type="stem"><ending>k</ending></form>
  </paradigm>

  <paradigm name="j-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>k</ending></case>
      <case type="accusative"><ending>jam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>jau</ending><ending mark="archaic">jā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>jaḥ</ending></case>
    </number>
    <use paradigm="j-oblique"/>
  </paradigm>

  <!-- ṛtvij -->
  <paradigm name="j-masc" lemma="j">
    <gender type="masculine"><use paradigm="j-animate"/></gender>
  </paradigm>

  <!-- sraj -->
  <paradigm name="j-fem" lemma="j">
    <gender type="feminine"><use paradigm="j-animate"/></gender>
  </paradigm>

  <!-- bhāj -->
  <paradigm name="j-adj" lemma="j">
    <gender type="masculine feminine"><use paradigm="j-animate"/></gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>k</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>jī</ending></case>
      </number>
      <use paradigm="j-oblique" except="form=stem"/>
    </gender>
  </paradigm>

  <paradigm name="ś-oblique">
    <number type="singular">
      <case type="instrumental"><ending>śā</ending></case>
      <case type="dative"><ending>śe</ending></case>
      <case type="ablative genitive"><ending>śaḥ</ending></case>
      <case type="locative"><ending>śi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>gbhyām</ending></case>
      <case type="genitive locative"><ending>śoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>gbhiḥ</ending></case>
      <case type="dative ablative"><ending>gbhyaḥ</ending></case>
      <case type="genitive"><ending>śām</ending></case>
      <case type="locative"><ending>kṣu</ending></case>
    </number>
    <form type="stem"><ending>k</ending></form>
  </paradigm>

  <paradigm name="ś-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>k</ending></case>
      <case type="accusative"><ending>śam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>śau</ending><ending mark="archaic">śā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>śaḥ</ending></case>
    </number>
    <use paradigm="ś-oblique"/>
  </paradigm>

  <!-- diś -->
  <paradigm name="ś-fem" lemma="ś">
    <gender type="feminine"><use paradigm="ś-animate"/></gender>
  </paradigm>

  <!-- tādṛś -->
  <paradigm name="ś-adj" lemma="ś">
    <gender type="masculine feminine"><use paradigm="ś-animate"/></gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>k</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>śī</ending></case>
      </number>
      <use paradigm="ś-oblique" except="form=stem"/>
    </gender>
  </paradigm>

  <paradigm name="jṭ-oblique">
    <number type="singular">
      <case type="instrumental"><ending>jā</ending></case>
      <case type="dative"><ending>je</ending></case>
      <case type="ablative genitive"><ending>jaḥ</ending></case>
      <case type="locative"><ending>ji</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ḍbhyām</ending></case>
      <case type="genitive locative"><ending>joḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>ḍbhiḥ</ending></case>
      <case type="dative ablative"><ending>ḍbhyaḥ</ending></case>
      <case type="genitive"><ending>jām</ending></case>
      <case type="locative"><ending>ṭsu</ending></case>
    </number>
    <form type="stem"><ending>ṭ</ending></form>
  </paradigm>

  <paradigm name="jṭ-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>ṭ</ending></case>
      <case type="accusative"><ending>jam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>jau</ending><ending mark="archaic">jā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>jaḥ</ending></case>
    </number>
    <use paradigm="jṭ-oblique"/>
  </paradigm>

  <!-- samrāj -->
  <paradigm name="jṭ-masc" lemma="j">
    <gender type="masculine"><use paradigm="jṭ-animate"/></gender>
  </paradigm>

  <!-- virāj -->
  <paradigm name="jṭ-fem" lemma="j">
    <gender type="feminine"><use paradigm="jṭ-animate"/></gender>
  </paradigm>

  <paradigm name="śṭ-oblique">
    <number type="singular">
      <case type="instrumental"><ending>śā</ending></case>
      <case type="dative"><ending>śe</ending></case>
      <case type="ablative genitive"><ending>śaḥ</ending></case>
      <case type="locative"><ending>śi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ḍbhyām</ending></case>
      <case type="genitive locative"><ending>śoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>ḍbhiḥ</ending></case>
      <case type="dative ablative"><ending>ḍbhyaḥ</ending></case>
      <case type="genitive"><ending>śām</ending></case>
      <case type="locative"><ending>ṭsu</ending></case>
    </number>
    <form type="stem"><ending>ṭ</ending></form>
  </paradigm>

  <paradigm name="śṭ-animate">
    <number type="singular">
      <case type="nominative vocative"><ending>ṭ</ending></case>
      <case type="accusative"><ending>śam</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>śau</ending><ending mark="archaic">śā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>śaḥ</ending></case>
    </number>
    <use paradigm="śṭ-oblique"/>
  </paradigm>

  <!-- viś -->
  <paradigm name="śṭ-fem" lemma="ś">
    <gender type="feminine"><use paradigm="śṭ-animate"/></gender>
  </paradigm>

  <!-- The weakest stem of an adjective in añc. -->
  <change name="before-c">
    <rewrite from="tirya$" to="tiraś"/>
    <rewrite from="ya$" to="ī"/>
    <rewrite from="va$" to="ū"/>
    <rewrite from="a$" to="ī"/>
    <rewrite from="ā$" to="ā"/>
  </change>

  <paradigm name="añc-weak">
    <gender type="masculine neuter">
      <number type="singular">
        <case type="instrumental"><ending>cā</ending></case>
        <case type="dative"><ending>ce</ending></case>
        <case type="ablative genitive"><ending>caḥ</ending></case>
        <case type="locative"><ending>ci</ending></case>
      </number>
      <number type="dual"><case type="genitive locative"><ending>coḥ</ending></case></number>
      <number type="plural"><case type="genitive"><ending>cām</ending></case></number>
    </gender>
    <gender type="masculine">
      <number type="plural"><case type="accusative"><ending>caḥ</ending></case></number>
    </gender>
    <gender type="neuter">
      <number type="dual">
        <case type="nominative accusative vocative"><ending>cī</ending></case>
      </number>
    </gender>
    <use paradigm="ī-fem" stem="c" except="form=stem"/>
  </paradigm>

  <!-- prāñc, pratyañc, udañc -->
  <paradigm name="añc-adj" lemma="ñc">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative vocative"><ending>ṅ</ending></case>
        <case type="accusative"><ending>ñcam</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>ñcau</ending></case>
      </number>
      <number type="plural"><case type="nominative vocative"><ending>ñcaḥ</ending></case></number>
    </gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>k</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>ñci</ending></case>
      </number>
    </gender>
    <gender type="masculine neuter">
      <number type="dual">
        <case type="instrumental dative ablative"><ending>gbhyām</ending></case>
      </number>
      <number type="plural">
        <case type="instrumental"><ending>gbhiḥ</ending></case>
        <case type="dative ablative"><ending>gbhyaḥ</ending></case>
        <case type="locative"><ending>kṣu</ending></case>
      </number>
    </gender>
    <use paradigm="añc-weak" change="before-c"/>
    <form type="stem"><ending>k</ending></form>
  </paradigm>
</paradigms>
