<?xml version="1.0" encoding="UTF-8"?>
<!-- From the root as it is taught to the root as it is used. -->
<cascade>
  <rule c="1.3.1 bhūvādayo dhātavaḥ" add="dhātu mūla">What the root list teaches is a root.</rule>
  <rule c="1.2.30 nīcair anudāttaḥ" source="`" lcontext="~" target="" add="anudāttet">The marker vowel is low-pitched.</rule>
  <rule c="1.2.30" source="`" target="" add="anudātta">The root vowel is low-pitched.</rule>
  <rule c="1.2.31 samāhāraḥ svaritaḥ" source="'" target="" add="svaritet">The marker vowel has a falling pitch.</rule>

  <rule c="1.3.5 ādir ñiṭuḍavaḥ" source="ñi|ṭu|ḍu" lcontext="#" target="" example="pacati">An initial ñi, ṭu or ḍu is a marker and is dropped.</rule>
  <block>
    <try>
      <rule c="1.3.3v ira itsaṃjñā" source="i~r" rcontext="#" target="" example="dṛṣṭa">A final ir is one marker and is dropped.</rule>
    </try>
    <otherwise>
      <rule c="1.3.3 hal antyam" source="ṅ" rcontext="#" target="" add="ṅit" example="plavate">A final consonant is a marker and is dropped.</rule>
      <rule c="1.3.3" source="ñ" rcontext="#" target="" add="ñit" example="nayate"/>
      <rule c="1.3.3" source="[ṭ ṇ ṣ]" rcontext="#" target=""/>
    </otherwise>
  </block>
  <rule c="1.3.2 upadeśe 'j anunāsika it" source="[a ṛ ḷ e]~" target="">A nasal vowel is a marker and is dropped.</rule>
  <rule c="1.3.2" source="ā~" target="" add="ādit"/>
  <rule c="1.3.2" source="i~" target="" add="idit"/>
  <rule c="1.3.2" source="ī~" target="" add="īdit"/>
  <rule c="1.3.2" source="u~" target="" add="udit"/>
  <rule c="1.3.2" source="ū~" target="" add="ūdit"/>
  <rule c="1.3.2" source="o~" target="" add="odit"/>

  <block>
    <try>
      <rule c="6.1.64v subdhātuṣṭhivuṣvaṣkatīnāṃ satvapratiṣedhaḥ" root="ṣṭhiv" example="ṣṭhīvati">ṣṭhiv keeps its ṣ.</rule>
    </try>
    <otherwise>
      <rule c="6.1.64 dhātvādeḥ ṣaḥ saḥ" source="ṣ[ṭ ṭh ṇ]?" lcontext="#" target="%(dental)" example="sthita">A root's initial ṣ becomes s.</rule>
    </otherwise>
  </block>
  <rule c="6.1.65 ṇo naḥ" source="ṇ" lcontext="#" target="n" example="nayati">A root's initial ṇ becomes n.</rule>
  <rule c="7.1.58 idito num dhātoḥ" on="idit" source="" lcontext="[@(ac)]" rcontext="[@(hal)]*#" target="n" example="vandate">A root marked with i takes n after its vowel.</rule>
  <rule c="6.1.73 che ca" source="" lcontext="[@(hrasva)]" rcontext="ch" target="t" example="pṛcchati">A short vowel takes t before ch.</rule>

  <!-- Affixes that make a new root. -->
  <block>
    <try>
      <rule c="3.1.25g ā dhṛṣād vā" on="ādhṛṣīya" optional="yes" example="yojati">The roots from yuj to dhṛṣ may go without ṇic.</rule>
      <rule c="3.1.25k" root="ghuṣ" optional="yes" example="ghoṣati">7.2.23 would be idle if ghuṣ always took ṇic, so it may stay away.</rule>
      <rule c="3.1.25k" vlexid="10" on="idit|udit" optional="yes" example="cintati">The marker would be idle if ṇic always came, so it may stay away.</rule>
    </try>
    <otherwise>
      <rule c="3.1.25 satyāpa…curādibhyo ṇic" vlexid="10" append="ṇic" example="corayati">A root of class 10 takes ṇic.</rule>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="3.1.31 āyādaya ārdhadhātuke vā" root="gup|dhūp|kam" lexid="ppp|pap|gdv|abs|inf" optional="yes" example="gupta">Outside the present system, āya and ṇiṅ may stay away.</rule>
    </try>
    <otherwise>
      <rule c="3.1.28 gupūdhūpavicchipaṇipanibhya āyaḥ" root="gup|dhūp" append="āya" example="gopāyati">gup and dhūp take āya.</rule>
      <rule c="3.1.30 kamer ṇiṅ" root="kam" append="ṇiṅ" add="anudāttet" example="kāmayate">kam takes ṇiṅ, which calls for the middle.</rule>
    </otherwise>
  </block>
  <rule c="3.1.32 sanādyantā dhātavaḥ" on="ṇi|āya" add="dhātu">With this affix it is a root again.</rule>
</cascade>
