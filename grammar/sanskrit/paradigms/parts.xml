<!-- The keys of a verb's principal parts in the lexicon. -->
<paradigms>
  <!-- The verb forms that derivation/ gives belong to their roots. -->
  <derived-forms pos="VERB" prefer="tense=imperfect"/>

  <!-- Finite stems. `derived` cites a present that derivation/ conjugates, to add what it leaves out. -->
  <part key="derived" paradigms="ati-supplement ate-supplement"/>
  <part key="pres" paradigms="ati-present ate-present oti-present ute-present āti-present īte-present"/>
  <part key="ay" paradigms="ayati-verb ayate-verb"/>
  <part key="ath" paradigms="weak-anti weak-ati strong-āti strong-mi strong-āni strong-āṇi strong-ti weak-maḥ weak-taḥ weak-tha weak-ate weak-mahe weak-se weak-ṣe weak-te"/>
  <part key="prefixed" paradigms="prefixed-ati-present prefixed-ate-present prefixed-oti-present prefixed-ute-present prefixed-āti-present prefixed-īte-present"/>
  <part key="prefixed-ath" paradigms="prefixed-weak-anti prefixed-weak-ati prefixed-strong-āti strong-mi strong-ti prefixed-weak-maḥ prefixed-weak-taḥ prefixed-weak-ate weak-mahe prefixed-weak-te"/>
  <part key="prefixed-pass" paradigms="prefixed-passive"/>
  <part key="prefixed-fut" paradigms="prefixed-ati-future"/>
  <part key="sg2" paradigms="second-singular"/>
  <part key="imp2" paradigms="second-imperative"/>
  <part key="impf" paradigms="short-imperfect"/>
  <part key="fut" paradigms="ati-future ate-future"/>
  <part key="pass" paradigms="passive"/>
  <part key="perf" paradigms="perfect-uḥ perfect-au perfect-a perfect-e"/>
  <part key="aor" paradigms="aorist-at aorist-āt aorist-ūt aorist-iṣ aorist-ṣṭa aorist-passive"/>
  <part key="caus" paradigms="ayati-verb ayate-verb" lemma="own" gloss="causative"/>
  <part key="des" paradigms="ati-present ate-present" lemma="own" gloss="desiderative"/>

  <!-- Indeclinable forms. -->
  <part key="abs" paradigms="absolutive"/>
  <part key="inf" paradigms="infinitive"/>

  <!-- Declined stems. The derivation rules also supply ta, tavat, tavya and vas. -->
  <part key="ta" paradigms="past-participle" lemma="own" ud="base" gloss="past participle"/>
  <part key="tavat" paradigms="past-active-participle" lemma="own" ud="base" gloss="past active participle"/>
  <part key="tavya" paradigms="gerundive" lemma="own" ud="base" gloss="gerundive"/>
  <part key="vas" paradigms="perfect-participle" lemma="own" ud="base" gloss="perfect participle"/>
  <part key="gdv" paradigms="gerundive" lemma="own" ud="base" gloss="gerundive"/>
  <part key="ppr" paradigms="present-participle" lemma="own" ud="base" gloss="present participle"/>
  <part key="ppm" paradigms="middle-participle" lemma="own" ud="base" gloss="present middle participle"/>
  <part key="ppp" paradigms="passive-participle" lemma="own" ud="base" gloss="present passive participle"/>
  <part key="pfut" paradigms="future-participle future-middle-participle" lemma="own" ud="base" gloss="future participle"/>
  <part key="pperf" paradigms="perfect-middle-participle" lemma="own" ud="base" gloss="perfect middle participle"/>
</paradigms>
