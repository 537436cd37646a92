<!-- Verb stems in a: presents of classes 1, 4, 6 and 10, futures, passives and causatives. -->
<paradigms>
  <!-- The augment of past tenses (Aṣṭādhyāyī 6.4.71, 6.4.72). -->
  <change name="augment">
    <rewrite from="^ch" to="acch"/>
    <rewrite from="^(CONSONANT)" to="a$1"/>
    <rewrite from="^(a|ā)" to="ā"/>
    <rewrite from="^(i|ī|e|ai)" to="ai"/>
    <rewrite from="^(u|ū|o|au)" to="au"/>
    <rewrite from="^ṛ" to="ār"/>
  </change>

  <paradigm name="primary-active">
    <number type="singular">
      <person type="third"><ending>ati</ending></person>
      <person type="second"><ending>asi</ending></person>
      <person type="first"><ending>āmi</ending></person>
    </number>
    <number type="dual">
      <person type="third"><ending>ataḥ</ending></person>
      <person type="second"><ending>athaḥ</ending></person>
      <person type="first"><ending>āvaḥ</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>anti</ending></person>
      <person type="second"><ending>atha</ending></person>
      <person type="first"><ending>āmaḥ</ending></person>
    </number>
  </paradigm>

  <paradigm name="primary-middle">
    <number type="singular">
      <person type="third"><ending>ate</ending></person>
      <person type="second"><ending>ase</ending></person>
      <person type="first"><ending>e</ending></person>
    </number>
    <number type="dual">
      <person type="third"><ending>ete</ending></person>
      <person type="second"><ending>ethe</ending></person>
      <person type="first"><ending>āvahe</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>ante</ending></person>
      <person type="second"><ending>adhve</ending></person>
      <person type="first"><ending>āmahe</ending></person>
    </number>
  </paradigm>

  <paradigm name="secondary-active">
    <number type="singular">
      <person type="third"><ending>at</ending></person>
      <person type="second"><ending>aḥ</ending></person>
      <person type="first"><ending>am</ending></person>
    </number>
    <number type="dual">
      <person type="third"><ending>atām</ending></person>
      <person type="second"><ending>atam</ending></person>
      <person type="first"><ending>āva</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>an</ending></person>
      <person type="second"><ending>ata</ending></person>
      <person type="first"><ending>āma</ending></person>
    </number>
  </paradigm>

  <paradigm name="secondary-middle">
    <number type="singular">
      <person type="third"><ending>ata</ending></person>
      <person type="second"><ending>athāḥ</ending></person>
      <person type="first"><ending>e</ending></person>
    </number>
    <number type="dual">
      <person type="third"><ending>etām</ending></person>
      <person type="second"><ending>ethām</ending></person>
      <person type="first"><ending>āvahi</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>anta</ending></person>
      <person type="second"><ending>adhvam</ending></person>
      <person type="first"><ending>āmahi</ending></person>
    </number>
  </paradigm>

  <paradigm name="middle-system">
    <tense type="present">
      <mood type="indicative"><use paradigm="primary-middle"/></mood>
    </tense>
    <tense type="imperfect">
      <mood type="indicative"><use paradigm="secondary-middle" change="augment"/></mood>
    </tense>
    <tense type="present">
      <mood type="imperative">
        <number type="singular">
          <person type="third"><ending>atām</ending></person>
          <person type="second"><ending>asva</ending></person>
          <person type="first"><ending>ai</ending></person>
        </number>
        <number type="dual">
          <person type="third"><ending>etām</ending></person>
          <person type="second"><ending>ethām</ending></person>
          <person type="first"><ending>āvahai</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>antām</ending></person>
          <person type="second"><ending>adhvam</ending></person>
          <person type="first"><ending>āmahai</ending></person>
        </number>
      </mood>
    </tense>
    <tense type="present">
      <mood type="optative">
        <number type="singular">
          <person type="third"><ending>eta</ending></person>
          <person type="second"><ending>ethāḥ</ending></person>
          <person type="first"><ending>eya</ending></person>
        </number>
        <number type="dual">
          <person type="third"><ending>eyātām</ending></person>
          <person type="second"><ending>eyāthām</ending></person>
          <person type="first"><ending>evahi</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>eran</ending></person>
          <person type="second"><ending>edhvam</ending></person>
          <person type="first"><ending>emahi</ending></person>
        </number>
      </mood>
    </tense>
  </paradigm>

  <!-- The Vedic forms and the participle of an active present -->
  <paradigm name="ati-supplement" lemma="ati">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="plural">
            <person type="first"><ending mark="archaic">āmasi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">āti āt</ending></person>
            <person type="second"><ending mark="archaic">āsi āḥ</ending></person>
            <person type="first"><ending mark="archaic">āni</ending></person>
          </number>
          <number type="dual">
            <person type="first"><ending mark="archaic">āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">ān</ending></person>
            <person type="second"><ending mark="archaic">ātha</ending></person>
            <person type="first"><ending mark="archaic">āma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">at</ending></person>
            <person type="second"><ending mark="archaic">aḥ</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">an</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
    <default part="ppr">at</default>
  </paradigm>

  <!-- The same for a middle present -->
  <paradigm name="ate-supplement" lemma="ate">
    <voice type="middle">
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">āte ātai</ending></person>
            <person type="second"><ending mark="archaic">āse</ending></person>
            <person type="first"><ending mark="archaic">ai</ending></person>
          </number>
          <number type="dual">
            <person type="first"><ending mark="archaic">āvahai</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">āntai</ending></person>
            <person type="first"><ending mark="archaic">āmahai</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="injunctive">
          <number type="plural">
            <person type="third"><ending mark="archaic">anta</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
    <default part="ppm" change="dental-n">amāna</default>
    <default part="ppm" change="retroflex-n">amāṇa</default>
  </paradigm>

  <!-- bhavati -->
  <paradigm name="ati-present" lemma="ati" guess="VERB">
    <voice type="active">
      <tense type="present">
        <mood type="indicative"><use paradigm="primary-active"/></mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative"><use paradigm="secondary-active" change="augment"/></mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>atu</ending><ending mark="archaic">atāt</ending></person>
            <person type="second"><ending>a</ending><ending mark="archaic">atāt</ending></person>
            <person type="first"><ending>āni</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>atām</ending></person>
            <person type="second"><ending>atam</ending></person>
            <person type="first"><ending>āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>antu</ending></person>
            <person type="second"><ending>ata</ending></person>
            <person type="first"><ending>āma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="optative">
          <number type="singular">
            <person type="third"><ending>et</ending></person>
            <person type="second"><ending>eḥ</ending></person>
            <person type="first"><ending>eyam</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>etām</ending></person>
            <person type="second"><ending>etam</ending></person>
            <person type="first"><ending>eva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>eyuḥ</ending></person>
            <person type="second"><ending>eta</ending></person>
            <person type="first"><ending>ema</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
    <use paradigm="ati-supplement"/>
  </paradigm>

  <!-- labhate -->
  <paradigm name="ate-present" lemma="ate" guess="VERB">
    <voice type="middle"><use paradigm="middle-system"/></voice>
    <use paradigm="ate-supplement"/>
  </paradigm>

  <!-- kriyate -->
  <paradigm name="passive" lemma="ate">
    <voice type="passive"><use paradigm="middle-system"/></voice>
    <default part="ppp" change="dental-n">amāna</default>
    <default part="ppp" change="retroflex-n">amāṇa</default>
  </paradigm>

  <!-- kariṣyati -->
  <paradigm name="ati-future" lemma="ati">
    <voice type="active">
      <tense type="future">
        <mood type="indicative"><use paradigm="primary-active"/></mood>
      </tense>
      <mood type="conditional">
        <use paradigm="secondary-active" change="augment" mark="rare"/>
      </mood>
    </voice>
    <default part="pfut">at</default>
  </paradigm>

  <!-- kariṣyate -->
  <paradigm name="ate-future" lemma="ate">
    <voice type="middle">
      <tense type="future">
        <mood type="indicative"><use paradigm="primary-middle"/></mood>
      </tense>
      <mood type="conditional">
        <use paradigm="secondary-middle" change="augment" mark="rare"/>
      </mood>
    </voice>
    <default part="pfut" change="dental-n">amāna</default>
    <default part="pfut" change="retroflex-n">amāṇa</default>
  </paradigm>

  <!-- What every stem in ay has outside the present -->
  <paradigm name="ay-system">
    <tense type="perfect">
      <mood type="indicative">
        <voice type="active">
          <number type="singular">
            <person type="third"><ending>ayāmāsa ayāṃcakāra</ending></person>
          </number>
          <number type="dual"><person type="third"><ending>ayāmāsatuḥ</ending></person></number>
          <number type="plural">
            <person type="third"><ending>ayāmāsuḥ ayāṃcakruḥ</ending></person>
          </number>
        </voice>
        <voice type="middle">
          <number type="singular"><person type="third"><ending>ayāṃcakre</ending></person></number>
          <number type="plural"><person type="third"><ending>ayāṃcakrire</ending></person></number>
        </voice>
      </mood>
    </tense>
    <default part="fut">ayiṣyati</default>
    <default part="pass">yate</default>
    <default part="ta">ita</default>
    <default part="abs">ayitvā ya</default>
    <default part="inf">ayitum</default>
    <default part="gdv" change="dental-n">anīya</default>
    <default part="gdv" change="retroflex-n">aṇīya</default>
    <default part="gdv">ya</default>
  </paradigm>

  <!-- kārayati, kathayati -->
  <paradigm name="ayati-verb" lemma="ayati" ud-lemma="ay">
    <use paradigm="ati-present" stem="ay"/>
    <use paradigm="ate-present" stem="ay" mark="rare"/>
    <use paradigm="ay-system"/>
  </paradigm>

  <!-- mantrayate -->
  <paradigm name="ayate-verb" lemma="ayate" ud-lemma="ay">
    <use paradigm="ate-present" stem="ay"/>
    <use paradigm="ati-present" stem="ay" mark="rare"/>
    <use paradigm="ay-system"/>
  </paradigm>
</paradigms>
