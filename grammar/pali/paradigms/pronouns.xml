<paradigms>
  <!-- The cases in which every pronoun in -a agrees. Those with other nominatives (so, ayaṃ,
       kiṃ) have them in irregular/pronouns.txt. -->
  <paradigm name="pronoun-oblique" lemma="a">
    <declension type="pronominal">
      <gender type="masculine neuter">
        <number type="singular">
          <case type="accusative"><ending>aṃ</ending></case>
          <case type="instrumental"><ending>ena</ending></case>
          <case type="genitive dative"><ending>assa</ending></case>
          <case type="ablative"><ending>asmā amhā</ending></case>
          <case type="locative"><ending>asmiṃ amhi</ending></case>
        </number>
        <number type="plural">
          <case type="instrumental ablative"><ending>ehi</ending></case>
          <case type="genitive dative"><ending>esaṃ</ending><ending mark="rare">esānaṃ</ending></case>
          <case type="locative"><ending>esu</ending></case>
        </number>
      </gender>
      <gender type="masculine"><number type="plural"><case type="nominative accusative"><ending>e</ending></case></number></gender>
      <gender type="neuter"><number type="plural"><case type="nominative accusative"><ending>āni</ending><ending mark="rare">e</ending></case></number></gender>
      <gender type="feminine">
        <number type="singular">
          <case type="accusative"><ending>aṃ</ending></case>
          <case type="instrumental ablative"><ending>āya</ending></case>
          <case type="genitive dative"><ending>assā āya</ending></case>
          <case type="locative"><ending>āya āyaṃ assaṃ</ending></case>
        </number>
        <number type="plural">
          <case type="nominative accusative"><ending>ā āyo</ending></case>
          <case type="instrumental ablative"><ending>āhi</ending></case>
          <case type="genitive dative"><ending>āsaṃ</ending><ending mark="rare">āsānaṃ</ending></case>
          <case type="locative"><ending>āsu</ending></case>
        </number>
      </gender>
    </declension>
  </paradigm>

  <!-- ya, katama -->
  <paradigm name="pronoun" lemma="a">
    <use paradigm="pronoun-oblique"/>
    <declension type="pronominal"><number type="singular"><case type="nominative">
      <gender type="masculine"><ending>o</ending></gender>
      <gender type="neuter"><ending>aṃ</ending></gender>
      <gender type="feminine"><ending>ā</ending></gender>
    </case></number></declension>
  </paradigm>

  <!-- sabba, añña, para: these also begin compounds, and borrow endings from nouns. -->
  <paradigm name="pronominal-adj" lemma="a">
    <use paradigm="pronoun"/>
    <declension type="pronominal">
      <gender type="masculine neuter"><number type="singular">
        <case type="ablative"><ending>ato</ending></case>
        <case type="locative"><ending mark="rare">e</ending></case>
      </number></gender>
      <gender type="feminine"><number type="singular">
        <case type="instrumental genitive dative"><ending>issā</ending></case>
        <case type="locative"><ending>issā issaṃ</ending></case>
      </number></gender>
      <form type="stem"><ending>a</ending></form>
    </declension>
  </paradigm>
</paradigms>
