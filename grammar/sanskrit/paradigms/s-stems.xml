<!-- Nouns and adjectives in s. -->
<paradigms>
  <paradigm name="as-oblique">
    <number type="singular">
      <case type="instrumental"><ending>asā</ending></case>
      <case type="dative"><ending>ase</ending></case>
      <case type="ablative genitive"><ending>asaḥ</ending></case>
      <case type="locative"><ending>asi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>obhyām</ending></case>
      <case type="genitive locative"><ending>asoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>obhiḥ</ending></case>
      <case type="dative ablative"><ending>obhyaḥ</ending></case>
      <case type="genitive"><ending>asām</ending></case>
      <case type="locative"><ending>aḥsu assu</ending></case>
    </number>
    <form type="stem"><ending>aḥ</ending></form>
  </paradigm>

  <paradigm name="as-animate">
    <number type="singular">
      <case type="nominative"><ending>āḥ</ending></case>
      <case type="accusative"><ending>asam</ending></case>
      <case type="vocative"><ending>aḥ</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>asau</ending><ending mark="archaic">asā</ending></case>
    </number>
    <number type="plural">
      <case type="nominative accusative vocative"><ending>asaḥ</ending></case>
    </number>
    <use paradigm="as-oblique"/>
  </paradigm>

  <!-- candramas -->
  <paradigm name="as-masc" lemma="as">
    <gender type="masculine"><use paradigm="as-animate"/></gender>
  </paradigm>

  <!-- apsaras -->
  <paradigm name="as-fem" lemma="as">
    <gender type="feminine"><use paradigm="as-animate"/></gender>
  </paradigm>

  <!-- manas -->
  <paradigm name="as-neut" lemma="as" guess="NOUN">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>aḥ</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>asī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>āṃsi</ending></case>
      </number>
      <use paradigm="as-oblique"/>
    </gender>
  </paradigm>

  <!-- sumanas -->
  <paradigm name="as-adj" lemma="as">
    <gender type="masculine feminine"><use paradigm="as-animate"/></gender>
    <use paradigm="as-neut" except="form=stem"/>
  </paradigm>

  <paradigm name="is-oblique">
    <number type="singular">
      <case type="instrumental"><ending>iṣā</ending></case>
      <case type="dative"><ending>iṣe</ending></case>
      <case type="ablative genitive"><ending>iṣaḥ</ending></case>
      <case type="locative"><ending>iṣi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>irbhyām</ending></case>
      <case type="genitive locative"><ending>iṣoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>irbhiḥ</ending></case>
      <case type="dative ablative"><ending>irbhyaḥ</ending></case>
      <case type="genitive"><ending>iṣām</ending></case>
      <case type="locative"><ending>iḥṣu</ending></case>
    </number>
    <form type="stem"><ending>iḥ</ending></form>
  </paradigm>

  <!-- havis -->
  <paradigm name="is-neut" lemma="is">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>iḥ</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>iṣī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>īṃṣi</ending></case>
      </number>
      <use paradigm="is-oblique"/>
    </gender>
  </paradigm>

  <paradigm name="us-oblique">
    <number type="singular">
      <case type="instrumental"><ending>uṣā</ending></case>
      <case type="dative"><ending>uṣe</ending></case>
      <case type="ablative genitive"><ending>uṣaḥ</ending></case>
      <case type="locative"><ending>uṣi</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>urbhyām</ending></case>
      <case type="genitive locative"><ending>uṣoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>urbhiḥ</ending></case>
      <case type="dative ablative"><ending>urbhyaḥ</ending></case>
      <case type="genitive"><ending>uṣām</ending></case>
      <case type="locative"><ending>uḥṣu</ending></case>
    </number>
    <form type="stem"><ending>uḥ</ending></form>
  </paradigm>

  <!-- cakṣus -->
  <paradigm name="us-neut" lemma="us">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>uḥ</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>uṣī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>ūṃṣi</ending></case>
      </number>
      <use paradigm="us-oblique"/>
    </gender>
  </paradigm>

  <!-- dīrghāyus -->
  <paradigm name="us-adj" lemma="us">
    <gender type="masculine feminine">
      <number type="singular">
        <case type="nominative vocative"><ending>uḥ</ending></case>
        <case type="accusative"><ending>uṣam</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>uṣau</ending><ending mark="archaic">uṣā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>uṣaḥ</ending></case>
      </number>
      <use paradigm="us-oblique"/>
    </gender>
    <use paradigm="us-neut" except="form=stem"/>
  </paradigm>

  <!-- garīyas, śreyas -->
  <paradigm name="īyas-adj" lemma="as">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ān</ending></case>
        <case type="accusative"><ending>āṃsam</ending></case>
        <case type="vocative"><ending>an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>āṃsau</ending><ending mark="archaic">āṃsā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āṃsaḥ</ending></case>
        <case type="accusative"><ending>asaḥ</ending></case>
      </number>
      <use paradigm="as-oblique"/>
    </gender>
    <use paradigm="as-neut" except="form=stem"/>
    <use paradigm="ī-fem" stem="as" except="form=stem"/>
  </paradigm>

  <!-- The stem of a participle in vas before its weak suffix uṣ. -->
  <change name="before-us">
    <rewrite from="ṛ$" to="r"/>
    <rewrite from="(u|ū)$" to="$1v"/>
    <rewrite from="ī$" to="y"/>
    <rewrite from="(CONSONANT)i$" to="$1"/>
    <rewrite from="(CONSONANT)$" to="$1"/>
  </change>

  <paradigm name="vas-weak">
    <gender type="masculine neuter">
      <number type="singular">
        <case type="instrumental"><ending>uṣā</ending></case>
        <case type="dative"><ending>uṣe</ending></case>
        <case type="ablative genitive"><ending>uṣaḥ</ending></case>
        <case type="locative"><ending>uṣi</ending></case>
      </number>
      <number type="dual"><case type="genitive locative"><ending>uṣoḥ</ending></case></number>
      <number type="plural"><case type="genitive"><ending>uṣām</ending></case></number>
    </gender>
    <gender type="masculine">
      <number type="plural"><case type="accusative"><ending>uṣaḥ</ending></case></number>
    </gender>
    <gender type="neuter">
      <number type="dual">
        <case type="nominative accusative vocative"><ending>uṣī</ending></case>
      </number>
    </gender>
    <use paradigm="ī-fem" stem="uṣ" except="form=stem"/>
  </paradigm>

  <!-- vidvas, viduṣī -->
  <paradigm name="vas-adj" lemma="vas">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>vān</ending></case>
        <case type="accusative"><ending>vāṃsam</ending></case>
        <case type="vocative"><ending>van</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>vāṃsau</ending><ending mark="archaic">vāṃsā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>vāṃsaḥ</ending></case>
      </number>
    </gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>vat</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>vāṃsi</ending></case>
      </number>
    </gender>
    <gender type="masculine neuter">
      <number type="dual">
        <case type="instrumental dative ablative"><ending>vadbhyām</ending></case>
      </number>
      <number type="plural">
        <case type="instrumental"><ending>vadbhiḥ</ending></case>
        <case type="dative ablative"><ending>vadbhyaḥ</ending></case>
        <case type="locative"><ending>vatsu</ending></case>
      </number>
    </gender>
    <use paradigm="vas-weak" change="before-us"/>
    <form type="stem"><ending>vat</ending></form>
  </paradigm>
</paradigms>
