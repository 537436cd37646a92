<?xml version="1.0" encoding="UTF-8"?>
<!-- The present, imperative, optative and future. -->
<cascade>
  <rule c="457 bhūvādayo dhātavo" lexid="fin" add="dhātu">What the root list teaches is a root.</rule>
  <rule c="521 dhātussanto lopo 'nekasarassa" on="dhātu" source="[@(sara)]" lcontext="[@(sara)].*" rcontext="#" target="" example="pacati">A root of more than one vowel loses the last.</rule>

  <rule c="456 kattari parassapadaṃ" morphid=".* a .*" add="parassapada">The active endings stand for the agent.</rule>
  <rule c="454 kattari ca" morphid=".* m .*" add="attanopada" example="labhate">The middle endings can stand for the agent too.</rule>
  <rule c="454" on="attanopada hūvādi" reject="yes"/>
  <rule c="410 nāmamhi payujjamānepi tulyādhikaraṇe paṭhamo" morphid=".* 3.">The third person agrees with a noun.</rule>
  <rule c="411 tumhe majjhimo" morphid=".* 2.">The second person agrees with ‘you’.</rule>
  <rule c="412 amhe uttamo" morphid=".* 1.">The first person agrees with ‘I’ or ‘we’.</rule>
  <rule c="414 vattamānā paccuppanne" morphid="pre .*" append="@(vattamānā)">An ending of the present follows, for present time.</rule>
  <rule c="415 āṇatyāsiṭṭhe 'nuttakāle pañcamī" morphid="ipv .*" append="@(pañcamī)">An ending of the imperative follows, for a command or a wish.</rule>
  <rule c="416 anumatiparikappatthesu sattamī" morphid="opt .*" append="@(sattamī)">An ending of the optative follows, for consent or supposition.</rule>
  <rule c="421 anāgate bhavissantī" morphid="fut .*" append="@(bhavissantī)">An ending of the future follows, for time to come.</rule>
  <rule c="431 hiyyattanī sattamī pañcamī vattamānā sabbadhātukaṃ" morphid="(pre|ipv|opt) .*" on="vibhatti" add="sabbadhātuka">Endings of the present, imperative and optative are sabbadhātuka.</rule>

  <block c="The conjugational sign">
    <try>
      <rule c="446 rudhādito niggahitapubbañca" vlexid="2" on="dhātu" append="a" example="rundhati">The roots from rudh take a, and ṃ after their vowel.</rule>
      <rule c="447 divādito yo" vlexid="3" on="dhātu" append="ya" example="dibbati">The roots from div take ya.</rule>
      <rule c="448 svādito ṇuṇā uṇā ca" vlexid="4" on="dhātu" source="[@(byañjana)]" rcontext="#" append="uṇā" example="sakkuṇāti">The roots from su take ṇu, ṇā or uṇā.</rule>
      <rule c="448" vlexid="4" on="dhātu" append="ṇu" optional="yes" example="suṇoti"/>
      <rule c="448" vlexid="4" on="dhātu" append="ṇā" example="suṇāti"/>
      <rule c="449 kiyādito nā" vlexid="5" on="dhātu" append="nā" example="jināti">The roots from kī take nā.</rule>
      <rule c="450 gahādito ppaṇhā" vlexid="6" on="dhātu" append="ṇhā" example="gaṇhāti">The roots from gah take ṇhā.</rule>
      <rule c="451 tanādito oyirā" vlexid="7" on="dhātu" append="o" example="karoti">The roots from tan take o.</rule>
      <rule c="452 curādito ṇeṇayā" vlexid="8" on="dhātu" append="ṇe" optional="yes" example="coreti">The roots from cur take ṇe or ṇaya.</rule>
      <rule c="452" vlexid="8" on="dhātu" append="ṇaya" example="corayati"/>
    </try>
    <otherwise>
      <rule c="445 bhūvādito a" vlexid="1" on="dhātu" append="a" example="bhavati">The roots from bhū take a.</rule>
    </otherwise>
  </block>
  <rule c="446" vlexid="2" on="dhātu" source="" lcontext="[@(sara)]" target="ṃ" example="chindati"/>
  <rule c="523 kāritānaṃ ṇo lopaṃ" on="kārita" source="ṇ" target="">The ṇ of these affixes is only a marker and is dropped.</rule>
  <rule c="510 lopañcettamakāro" on="a" after="hūvādi" target="" example="hoti">After some roots the sign a is lost.</rule>

  <!-- Roots that change their shape. -->
  <rule c="458 kvacādivaṇṇānamekassarānaṃ dvebhāvo" on="juhotyādi" prepend="abbhāsa" target="$0" example="dadāti">Some roots double their first syllable.</rule>
  <rule c="460 rasso" on="abbhāsa" source="[ā ī ū]" target="%(rassa)" example="dadāti">The vowel of the double is short.</rule>
  <rule c="464 hassa jo" on="abbhāsa" source="h" target="j" example="jahāti">In the double, h becomes j.</rule>
  <rule c="468 ṭhā tiṭṭho" root="ṭhā" on="dhātu" target="tiṭṭh" example="tiṭṭhati">ṭhā becomes tiṭṭha.</rule>
  <rule c="469 pā pivo" root="pā" on="dhātu" target="piv" add="ādesa" example="pivati">pā becomes piva.</rule>
  <rule c="470 ñāssa jājaṃnā" root="ñā" on="dhātu" target="jā" example="jānāti">ñā becomes jā.</rule>
  <rule c="471 disassa passadissadakkhā vā" root="dis" vlexid="1" on="dhātu" target="dakkh" add="ādesa" optional="yes" example="dakkhati">dis becomes passa or dakkha.</rule>
  <rule c="471" root="dis" vlexid="1" on="dhātu !ādesa" target="pass" example="passati"/>
  <rule c="476 gamissanto ccho vā sabbāsu" root="gam" on="dhātu" with="sabbadhātuka" source="m" target="cch" example="gacchati">The m of gam becomes cch; in the future it may stay.</rule>
  <rule c="476" root="gam" on="dhātu" source="m" target="cch" optional="yes" example="gacchissati"/>
  <rule c="522 isuyamūnamanto ccho vā" root="is|yam" on="dhātu" source="[s m]" rcontext="#" target="cch" example="icchati">is and yam end in cch.</rule>
  <rule c="505 jaramarānaṃ jīrajīyyamīyyā vā" root="jar" on="dhātu" target="jīr" example="jīrati">jar becomes jīra.</rule>
  <rule c="609 sadassa sīdattaṃ" root="sad" on="dhātu" target="sīd" example="sīdati">sad becomes sīda.</rule>
  <rule c="486 guhadusānaṃ dīghaṃ" root="guh" on="dhātu" source="u" target="ū" example="gūhati">The vowel of guh is long.</rule>
  <rule c="490 halopo ṇhāmhi" before="ṇhā" source="h" rcontext="#" target="" example="gaṇhāti">gah loses its h before ṇhā.</rule>
  <rule c="480 hotissare 'ho 'he bhavissantimhi ssassa ca" root="hū" morphid="fut .*" on="dhātu" source="ū" target="e" example="hessati">In the future, hū becomes he.</rule>
  <rule c="481 karassa sappaccayassa kāho" root="kar" morphid="fut .*" on="dhātu" source="kar#o#ss" target="kāh" optional="yes" example="kāhati">In the future, kar with its sign may become kāha, and ss is lost.</rule>
  <rule c="517 kvaci dhātuvibhattippaccayānaṃ dīghaviparītādesalopāgamā ca" root="jan" on="dhātu" source="an" target="ā" example="jāyati">As usage requires: jan becomes jā.</rule>
  <rule c="517" before="nā" source="[ī ū]" target="%(rassa)" example="dhunāti">As usage requires: the vowel is short before nā.</rule>
  <rule c="517" root="kī" on="nā" source="n" target="ṇ" example="kiṇāti">As usage requires: after kī, the n becomes ṇ.</rule>
  <rule c="28 para dvebhāvo ṭhāne" root="sak" on="dhātu" source="k" target="kk" example="sakkoti">A consonant after a vowel is doubled where usage has it so.</rule>

  <!-- A final consonant and the sign ya. -->
  <block>
    <try>
      <rule c="441 tassa cavaggayakāravakārattaṃ sadhātvantassa" before="ya" source="[t th d dh n]#y" target="%(cavagga $1)" add="fused" example="bujjhati">With y, a root's final dental becomes a palatal (so too in the active, by 444).</rule>
      <rule c="488 ha vipariyayo lo vā" before="ya" source="h#y" target="yh" example="muyhati">h and y change places.</rule>
    </try>
    <otherwise>
      <rule c="443 pubbarūpañca" before="ya" source="[@(byañjana)]#y" target="$1 $1" example="kuppati">y takes the form of the root's final consonant (so too in the active, by 444).</rule>
    </otherwise>
  </block>
  <rule c="28" on="fused" source="." rcontext="#" target="$0 $0" example="maññati"/>
  <rule c="29 vagge ghosāghosānaṃ tatiyapaṭhamā" before="ya" source="[jh bh]" rcontext="[jh bh]" target="%(unaspirated)" example="lubbhati">The first of a doubled aspirate is unaspirated.</rule>
  <rule c="20 do dhassa ca" before="ya" source="vv" target="bb" example="sibbati">By this rule's ‘and’, vv becomes bb.</rule>

  <!-- Strengthening. -->
  <block>
    <try>
      <rule c="484 ghaṭādīnaṃ vā" on="ghaṭādi" example="katheti">Roots like ghaṭ go without vuddhi.</rule>
      <rule c="485 aññesu ca" on="tudādi|ādesa" example="tudati">The option of 484 carries on: roots like tud, and substitutes, go without vuddhi.</rule>
      <rule c="70 jhalānamiyuvā sare vā" root="hū" morphid="opt .*" source="ū" target="uv" example="huveyya">u may become uv before a vowel.</rule>
    </try>
    <otherwise>
      <rule c="483 asaṃyogantassa vuddhi kārite" before="kārita" source="[a i u]" rcontext="[@(byañjana)]#" target="%(vuddhi)" example="coreti">Before ṇe and ṇaya, a root that does not end in a cluster takes vuddhi.</rule>
      <rule c="485" vlexid="1" on="dhātu" source="[i ī u ū]" rcontext="#" target="%(vuddhi)" example="bhavati">Before other affixes too, i and u take vuddhi.</rule>
      <rule c="485" vlexid="1" on="dhātu" source="[i u]" rcontext="[@(byañjana)]#" target="%(vuddhi)" example="socati"/>
      <rule c="485" on="ṇu" source="u" target="%(vuddhi)" example="suṇoti"/>
    </otherwise>
  </block>
  <rule c="513 o ava sare" before="a" source="o" rcontext="#" target="av" example="bhavati">A root's o becomes av before a vowel.</rule>
  <rule c="514 e aya" before="a" source="e" rcontext="#" target="ay" example="nayati">A root's e becomes ay before a vowel.</rule>

  <!-- The ending. -->
  <rule c="516 ikārāgamo asabbadhātukamhi" lexid="fin" on="vibhatti !sabbadhātuka" source="" lcontext="#" rcontext="[@(byañjana)]" target="i" example="bhavissati">An ending that is not sabbadhātuka takes i before it.</rule>
  <rule c="479 hi lopaṃ vā" on="hi" lcontext="a#" target="" optional="yes" example="gaccha">hi may be lost after a.</rule>
  <rule c="478 akāro dīghaṃ himimesu" before="hi|mi|ma|mhe" source="a" rcontext="#" target="ā" example="gacchāmi">a is long before hi, mi, ma and mhe.</rule>
</cascade>
