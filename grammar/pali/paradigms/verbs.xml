<paradigms>
  <!-- Stems that have a present of their own are lemmas of their own. -->
  <part key="pres" paradigms="eti-verb āti-verb oti-verb ati-verb" lemma="own" gloss="other present stem"/>
  <part key="aya" paradigms="ayati-verb" lemma="own" ud="base" gloss="uncontracted stem"/>
  <part key="caus" paradigms="eti-verb ati-verb" lemma="own" gloss="causative"/>
  <part key="pass" paradigms="passive-verb" lemma="own" gloss="passive"/>

  <paradigm name="optative">
    <verbform type="finite"><mood type="optative">
      <voice type="active">
        <use paradigm="eyya-endings"/>
        <use paradigm="e-endings"/>
      </voice>
      <voice type="middle"><use paradigm="optative-middle"/></voice>
    </mood></verbform>
  </paradigm>

  <!-- Present, imperative and optative of a stem in -a. -->
  <paradigm name="a-present">
    <verbform type="finite">
      <mood type="indicative"><tense type="present">
        <voice type="active"><use paradigm="a-primary"/></voice>
        <voice type="middle"><use paradigm="a-primary-middle"/></voice>
      </tense></mood>
      <mood type="imperative">
        <voice type="active"><use paradigm="a-imperative"/></voice>
        <voice type="middle"><use paradigm="a-imperative-middle"/></voice>
      </mood>
    </verbform>
    <use paradigm="optative"/>
  </paradigm>

  <!-- Present and imperative of a stem in -e or -o, after that vowel. -->
  <paradigm name="long-present">
    <verbform type="finite"><voice type="active">
      <mood type="indicative"><tense type="present"><use paradigm="primary"/></tense></mood>
      <mood type="imperative"><use paradigm="imperative"/></mood>
    </voice></verbform>
  </paradigm>

  <paradigm name="ā-present">
    <verbform type="finite"><voice type="active">
      <mood type="indicative"><tense type="present"><use paradigm="ā-primary"/></tense></mood>
      <mood type="imperative"><use paradigm="ā-imperative"/></mood>
    </voice></verbform>
  </paradigm>

  <!-- What is built with the linking vowel i. -->
  <paradigm name="i-tenses">
    <use paradigm="future-endings" stem="iss"/>
    <use paradigm="aorist-i"/>
    <use paradigm="aorist-i" change="augment"/>
    <use paradigm="conditional" stem="i" change="augment" mark="rare"/>
    <use paradigm="conditional" stem="i" mark="rare" except="person=first; person=second; voice=middle"/>
    <use paradigm="absolutive-tvā" stem="i"/>
    <use paradigm="infinitive-uṃ" stem="it"/>
  </paradigm>

  <paradigm name="regular-participles">
    <default part="prp">anta amāna</default>
    <default part="ger">itabba</default>
    <default part="pp" unless-listed="yes">ita</default>
  </paradigm>

  <!-- pucchati -->
  <paradigm name="ati-verb" lemma="ati" guess="VERB">
    <use paradigm="a-present"/>
    <use paradigm="i-tenses"/>
    <use paradigm="imperfect" change="augment" mark="archaic"/>
    <verbform type="absolutive"><ending mark="rare">iya</ending><ending mark="verse">iyāna</ending></verbform>
    <verbform type="infinitive"><ending mark="archaic">itave</ending></verbform>
    <use paradigm="regular-participles"/>
  </paradigm>

  <!-- jānāti, gaṇhāti, dadāti -->
  <paradigm name="āti-verb" lemma="āti" guess="VERB">
    <use paradigm="ā-present"/>
    <verbform type="finite"><mood type="imperative">
      <voice type="active">
        <number type="singular"><person type="second"><ending mark="rare">a</ending></person></number>
        <number type="plural"><person type="second"><ending mark="rare">atha</ending></person></number>
      </voice>
      <voice type="middle"><number type="singular"><person type="second"><ending>assu</ending></person></number></voice>
    </mood></verbform>
    <use paradigm="optative"/>
    <use paradigm="i-tenses"/>
    <verbform type="absolutive"><ending mark="rare">iya</ending></verbform>
    <use paradigm="regular-participles"/>
  </paradigm>

  <!-- A present in -āti beside a verb in -ati, which has the other forms: pajahāti -->
  <paradigm name="āti-present" lemma="āti">
    <use paradigm="ā-present" except="person=third number=plural; person=first"/>
  </paradigm>

  <!-- sakkoti, pappoti -->
  <paradigm name="oti-verb" lemma="oti">
    <use paradigm="long-present" stem="o"/>
    <use paradigm="optative"/>
    <use paradigm="i-tenses"/>
    <default part="prp">onta amāna</default>
    <default part="ger">itabba</default>
    <default part="pp" unless-listed="yes">ita</default>
  </paradigm>

  <!-- What is built straight on a stem in -e. -->
  <paradigm name="e-tenses">
    <use paradigm="long-present" stem="e"/>
    <use paradigm="optative-eyya"/>
    <use paradigm="future-endings" stem="ess"/>
    <use paradigm="aorist-esi"/>
    <use paradigm="absolutive-tvā" stem="e"/>
    <use paradigm="infinitive-uṃ" stem="et"/>
    <default part="prp">enta</default>
    <default part="ger">etabba</default>
  </paradigm>

  <!-- deseti, and causatives -->
  <paradigm name="eti-verb" lemma="eti" guess="VERB">
    <use paradigm="e-tenses"/>
    <verbform type="finite"><mood type="optative"><voice type="active"><number type="singular"><person type="third"><ending mark="rare">e</ending></person></number></voice></mood></verbform>
    <verbform type="finite"><mood type="imperative"><voice type="middle"><number type="singular"><person type="second"><ending mark="rare">essu</ending></person></number></voice></mood></verbform>
    <use paradigm="aorist-esi" change="augment"/>
    <use paradigm="conditional" stem="e" change="augment" mark="rare"/>
    <use paradigm="aorist-i" stem="ay"/>
    <use paradigm="aorist-i" stem="ay" change="augment"/>
    <use paradigm="absolutive-tvā" stem="ayi"/>
    <use paradigm="infinitive-uṃ" stem="ayit"/>
    <verbform type="absolutive"><ending mark="rare">iya</ending></verbform>
    <verbform type="infinitive"><ending mark="archaic">etave</ending></verbform>
    <default part="aya">ayati</default>
    <default part="prp">ayanta ayamāna</default>
    <default part="pp">ita</default>
  </paradigm>

  <!-- desayati, the older shape of deseti -->
  <paradigm name="ayati-verb" lemma="ati">
    <use paradigm="a-present"/>
    <use paradigm="future-endings" stem="iss"/>
  </paradigm>

  <!-- vuccati -->
  <paradigm name="passive-verb" lemma="ati">
    <verbform type="finite"><voice type="passive">
      <mood type="indicative">
        <tense type="present">
          <use paradigm="a-primary"/>
          <use paradigm="a-primary-middle" except="person=first"/>
        </tense>
        <tense type="future">
          <use paradigm="a-primary" stem="iss"/>
          <use paradigm="future-middle" stem="iss" except="person=first"/>
        </tense>
        <tense type="aorist">
          <use paradigm="i-aorist-endings"/>
          <use paradigm="i-aorist-endings" change="augment"/>
          <use paradigm="i-aorist-middle"/>
        </tense>
      </mood>
      <mood type="imperative"><use paradigm="a-imperative"/></mood>
      <mood type="optative">
        <use paradigm="eyya-endings"/>
        <use paradigm="e-endings" except="person=first; person=second"/>
        <use paradigm="optative-middle"/>
      </mood>
    </voice></verbform>
    <voice type="passive">
      <verbform type="absolutive"><ending>itvā</ending></verbform>
      <verbform type="infinitive"><ending>ituṃ</ending></verbform>
    </voice>
    <default part="prp" paradigm="passive-participle">amāna</default>
    <default part="prp">anta</default>
  </paradigm>

  <!-- Roots in -ā: yāti, ṭhāti, akkhāti -->
  <paradigm name="ā-root-verb" lemma="āti">
    <use paradigm="ā-present"/>
    <use paradigm="optative-eyya"/>
    <use paradigm="optative-eyya" stem="āy"/>
    <use paradigm="future-endings" stem="iss"/>
    <use paradigm="future-endings" stem="ass"/>
    <use paradigm="aorist-āsi" except="person=first number=plural; person=second number=plural"/>
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active"><number type="plural"><person type="third"><ending>iṃsu</ending></person></number></voice></tense></mood></verbform>
    <use paradigm="infinitive-uṃ" stem="āt"/>
    <default part="prp">anta</default>
    <default part="ger">ātabba</default>
    <default part="pp" unless-listed="yes">āta</default>
  </paradigm>

  <!-- Roots in -e, which have no stem in -aya: eti, upeti, deti -->
  <paradigm name="e-root-verb" lemma="eti">
    <use paradigm="e-tenses"/>
  </paradigm>

  <!-- Roots in -o: hoti, anubhoti -->
  <paradigm name="o-root-verb" lemma="oti">
    <use paradigm="long-present" stem="o"/>
    <use paradigm="future-endings" stem="oss"/>
    <use paradigm="aorist-osi" except="person=third number=plural"/>
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active"><number type="plural"><person type="third"><ending>esuṃ</ending></person></number></voice></tense></mood></verbform>
    <use paradigm="absolutive-tvā" stem="u"/>
    <use paradigm="infinitive-uṃ" stem="ot"/>
    <default part="prp">onta</default>
    <default part="ger">otabba</default>
  </paradigm>

  <!-- karoti and its compounds -->
  <paradigm name="karoti-verb" lemma="karoti">
    <use paradigm="long-present" stem="karo"/>
    <verbform type="finite"><voice type="middle">
      <mood type="indicative"><tense type="present"><number type="singular">
        <person type="third"><ending>kurute</ending></person>
        <person type="second"><ending mark="rare">kuruse</ending></person>
      </number></tense></mood>
      <mood type="imperative">
        <number type="singular">
          <person type="third"><ending mark="rare">kurutaṃ</ending></person>
          <person type="second"><ending>karassu</ending><ending mark="rare">kurussu</ending></person>
        </number>
        <number type="plural"><person type="first"><ending mark="verse">karomase</ending></person></number>
      </mood>
    </voice></verbform>
    <use paradigm="optative" stem="kar"/>
    <use paradigm="optative-ā" stem="kayir" mark="verse"/>
    <use paradigm="future-endings" stem="kariss"/>
    <use paradigm="future-endings" stem="kāh" mark="verse"/>
    <use paradigm="future-iti" stem="kāh" mark="verse"/>
    <use paradigm="aorist-i" stem="kar"/>
    <use paradigm="aorist-āsi" stem="k"/>
    <use paradigm="absolutive-tvā" stem="ka"/>
    <use paradigm="absolutive-tvā" stem="kari"/>
    <use paradigm="infinitive-uṃ" stem="kāt"/>
    <default part="prp">karonta kurumāna</default>
    <default part="ger">kātabba karaṇīya</default>
    <default part="pp">kata</default>
  </paradigm>
</paradigms>
