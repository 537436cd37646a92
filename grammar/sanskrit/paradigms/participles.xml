<!-- Participles, gerundives, absolutives and infinitives. -->
<paradigms>
  <!-- kṛta -->
  <paradigm name="past-participle" lemma="a">
    <verbform type="participle"><tense type="past"><use paradigm="a-adj"/></tense></verbform>
    <default part="tavat">avat</default>
  </paradigm>

  <!-- kṛtavat -->
  <paradigm name="past-active-participle" lemma="at">
    <verbform type="participle">
      <tense type="past"><voice type="active"><use paradigm="at-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- cakṛvas -->
  <paradigm name="perfect-participle" lemma="vas">
    <verbform type="participle">
      <tense type="perfect"><voice type="active"><use paradigm="vas-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- gacchat, gacchantī; class 6 also has tudatī -->
  <paradigm name="present-participle" lemma="at">
    <verbform type="participle">
      <tense type="present">
        <voice type="active">
          <use paradigm="ant-masc"/>
          <use paradigm="at-neut"/>
          <use paradigm="ī-fem" stem="ant" except="form=stem"/>
          <use paradigm="ī-fem" stem="at" except="form=stem" mark="rare"/>
        </voice>
      </tense>
    </verbform>
  </paradigm>

  <!-- kurvat, kurvatī -->
  <paradigm name="athematic-participle" lemma="at">
    <verbform type="participle">
      <tense type="present"><voice type="active"><use paradigm="ant-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- dadat, with no n -->
  <paradigm name="reduplicated-participle" lemma="t">
    <verbform type="participle">
      <tense type="present">
        <voice type="active">
          <gender type="masculine"><use paradigm="t-animate"/></gender>
          <gender type="neuter">
            <number type="singular">
              <case type="nominative accusative vocative"><ending>t</ending></case>
            </number>
            <number type="dual">
              <case type="nominative accusative vocative"><ending>tī</ending></case>
            </number>
            <number type="plural">
              <case type="nominative accusative vocative"><ending>ti</ending></case>
            </number>
            <use paradigm="t-oblique" except="form=stem"/>
          </gender>
          <use paradigm="ī-fem" stem="t" except="form=stem"/>
        </voice>
      </tense>
    </verbform>
  </paradigm>

  <!-- yāt, yāntam -->
  <paradigm name="āt-participle" lemma="t">
    <verbform type="participle">
      <tense type="present">
        <voice type="active">
          <gender type="masculine">
            <number type="singular">
              <case type="nominative vocative"><ending>n</ending></case>
              <case type="accusative"><ending>ntam</ending></case>
            </number>
            <number type="dual">
              <case type="nominative accusative vocative"><ending>ntau</ending><ending mark="archaic">ntā</ending></case>
            </number>
            <number type="plural">
              <case type="nominative vocative"><ending>ntaḥ</ending></case>
              <case type="accusative"><ending>taḥ</ending></case>
            </number>
            <use paradigm="t-oblique"/>
          </gender>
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
          </gender>
          <use paradigm="ī-fem" stem="nt" except="form=stem"/>
        </voice>
      </tense>
    </verbform>
  </paradigm>

  <!-- labhamāna, kurvāṇa -->
  <paradigm name="middle-participle" lemma="a">
    <verbform type="participle">
      <tense type="present"><voice type="middle"><use paradigm="a-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- For participles of verbs that the lexicon lacks -->
  <paradigm name="amāna-participle" lemma="amāna" guess="VERB">
    <use paradigm="middle-participle" stem="amān"/>
  </paradigm>

  <paradigm name="amāṇa-participle" lemma="amāṇa" guess="VERB">
    <use paradigm="middle-participle" stem="amāṇ"/>
  </paradigm>

  <!-- kriyamāṇa -->
  <paradigm name="passive-participle" lemma="a">
    <verbform type="participle">
      <tense type="present"><voice type="passive"><use paradigm="a-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- kariṣyat -->
  <paradigm name="future-participle" lemma="at">
    <verbform type="participle">
      <tense type="future">
        <voice type="active">
          <use paradigm="ant-masc"/>
          <use paradigm="at-neut"/>
          <use paradigm="ī-fem" stem="ant" except="form=stem"/>
          <use paradigm="ī-fem" stem="at" except="form=stem" mark="rare"/>
        </voice>
      </tense>
    </verbform>
  </paradigm>

  <!-- vakṣyamāṇa -->
  <paradigm name="future-middle-participle" lemma="a">
    <verbform type="participle">
      <tense type="future"><voice type="middle"><use paradigm="a-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- anūcāna -->
  <paradigm name="perfect-middle-participle" lemma="a">
    <verbform type="participle">
      <tense type="perfect"><voice type="middle"><use paradigm="a-adj"/></voice></tense>
    </verbform>
  </paradigm>

  <!-- kartavya, karaṇīya, kārya -->
  <paradigm name="gerundive" lemma="a">
    <verbform type="gerundive"><use paradigm="a-adj"/></verbform>
  </paradigm>

  <!-- kṛtvā, and -kṛtya after a preverb -->
  <paradigm name="absolutive">
    <verbform type="absolutive"><ending/></verbform>
  </paradigm>

  <!-- kartum, with the periphrastic future kartā on the same stem -->
  <paradigm name="infinitive" lemma="um">
    <verbform type="infinitive">
      <ending>um</ending><ending mark="archaic">ave avai oḥ</ending>
    </verbform>
    <tense type="future">
      <mood type="indicative">
        <voice type="active">
          <number type="singular">
            <person type="third"><ending mark="rare">ā</ending></person>
            <person type="second"><ending mark="rare">āsi</ending></person>
            <person type="first"><ending mark="rare">āsmi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending mark="rare">ārau</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="rare">āraḥ</ending></person>
            <person type="first"><ending mark="rare">āsmaḥ</ending></person>
          </number>
        </voice>
      </mood>
    </tense>
    <default part="tavya">avya</default>
  </paradigm>
</paradigms>
