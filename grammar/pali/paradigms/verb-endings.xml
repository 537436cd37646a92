<paradigms>
  <!-- Personal endings, without tense or voice. verbs.xml and tenses.xml put them on stems. -->
  <paradigm name="primary">
    <number type="singular">
      <person type="third"><ending>ti</ending></person>
      <person type="second"><ending>si</ending></person>
      <person type="first"><ending>mi</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>nti</ending></person>
      <person type="second"><ending>tha</ending></person>
      <person type="first"><ending>ma</ending></person>
    </number>
  </paradigm>

  <!-- After -a, which is long in the first person. -->
  <paradigm name="a-primary">
    <use paradigm="primary" stem="a" except="person=first"/>
    <use paradigm="primary" stem="ā" except="person=second; person=third"/>
  </paradigm>

  <!-- After -ā, which is short before two consonants. -->
  <paradigm name="ā-primary">
    <use paradigm="primary" stem="ā" except="person=third number=plural"/>
    <number type="plural"><person type="third"><ending>anti</ending></person></number>
  </paradigm>

  <paradigm name="a-primary-middle">
    <number type="singular">
      <person type="third"><ending mark="verse">ate</ending></person>
      <person type="second"><ending mark="verse">ase</ending></person>
      <person type="first"><ending mark="rare">e</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending mark="rare">ante</ending><ending mark="verse">are</ending></person>
      <person type="second"><ending mark="rare">avhe</ending></person>
      <person type="first"><ending mark="rare">āmhe</ending><ending mark="verse">āmase amhase</ending></person>
    </number>
  </paradigm>

  <paradigm name="imperative">
    <number type="singular">
      <person type="third"><ending>tu</ending></person>
      <person type="second"><ending>hi</ending></person>
      <person type="first"><ending mark="rare">mi</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>ntu</ending></person>
      <person type="second"><ending>tha</ending></person>
      <person type="first"><ending mark="rare">ma</ending></person>
    </number>
  </paradigm>

  <paradigm name="a-imperative">
    <use paradigm="imperative" stem="a" except="person=first; person=second number=singular"/>
    <use paradigm="imperative" stem="ā" except="person=third; person=second number=plural"/>
    <number type="singular"><person type="second"><ending>a</ending></person></number>
  </paradigm>

  <paradigm name="ā-imperative">
    <use paradigm="imperative" stem="ā" except="person=third number=plural"/>
    <number type="plural"><person type="third"><ending>antu</ending></person></number>
  </paradigm>

  <paradigm name="a-imperative-middle">
    <number type="singular">
      <person type="third"><ending mark="rare">ataṃ</ending></person>
      <person type="second"><ending>assu</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending mark="rare">antaṃ</ending></person>
      <person type="second"><ending mark="rare">avho</ending></person>
      <person type="first"><ending mark="verse">āmase</ending></person>
    </number>
  </paradigm>

  <paradigm name="eyya-endings">
    <number type="singular">
      <person type="third"><ending>eyya</ending></person>
      <person type="second"><ending>eyyāsi</ending></person>
      <person type="first"><ending>eyyaṃ eyyāmi</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>eyyuṃ</ending><ending mark="verse">eyyu</ending></person>
      <person type="second"><ending>eyyātha</ending></person>
      <person type="first"><ending>eyyāma</ending></person>
    </number>
  </paradigm>

  <!-- The short optative, mostly of verse. -->
  <paradigm name="e-endings">
    <number type="singular">
      <person type="third"><ending>e</ending></person>
      <person type="second first"><ending mark="rare">e</ending></person>
    </number>
    <number type="plural">
      <person type="second"><ending mark="rare">etha</ending></person>
      <person type="first"><ending mark="rare">ema</ending><ending mark="archaic">emu</ending></person>
    </number>
  </paradigm>

  <paradigm name="optative-middle">
    <number type="singular">
      <person type="third"><ending>etha</ending></person>
      <person type="second"><ending mark="rare">etho</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending mark="rare">eraṃ</ending></person>
      <person type="second"><ending mark="rare">eyyavho</ending></person>
      <person type="first"><ending mark="rare">eyyāmhe</ending><ending mark="verse">emase</ending></person>
    </number>
  </paradigm>

  <paradigm name="future-middle">
    <use paradigm="a-primary-middle" except="person=first number=singular"/>
    <number type="singular"><person type="first"><ending mark="verse">aṃ</ending></person></number>
  </paradigm>
</paradigms>
