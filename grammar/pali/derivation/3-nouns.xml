<?xml version="1.0" encoding="UTF-8"?>
<!-- Masculine and neuter nouns in -a. -->
<cascade>
  <rule c="53 liṅgañca nippajjate" lexid="noun" add="liṅga">The stem is laid down as the texts use it.</rule>
  <rule c="284 liṅgatthe paṭhamā" morphid="nom .">The first case gives the stem's bare meaning.</rule>
  <rule c="285 ālapane ca" morphid="voc .">The first case also serves for address.</rule>
  <rule c="297 kammatthe dutiyā" morphid="acc .">The second case marks the object.</rule>
  <rule c="286 karaṇe tatiyā" morphid="ins .">The third case marks the instrument.</rule>
  <rule c="293 sampadāne catutthī" morphid="dat .">The fourth case marks the recipient.</rule>
  <rule c="295 apādāne pañcamī" morphid="abl .">The fifth case marks the point of departure.</rule>
  <rule c="301 sāmismiṃ chaṭṭhī" morphid="gen .">The sixth case marks the owner.</rule>
  <rule c="302 okāse sattamī" morphid="loc .">The seventh case marks the place.</rule>
  <rule c="54 tato ca vibhattiyo" on="liṅga" append="@(case-endings)">The ending for the case and number follows the stem.</rule>
  <rule c="57 ālapane si gasañño" morphid="voc s" on="si-nāma" add="ga" example="purisa">In address, si is called ga.</rule>

  <rule c="244 akārapitādyantānamā" before="ga" source="a" rcontext="#" target="ā" optional="yes" example="purisā">Before ga, a becomes ā, which 246 may shorten again.</rule>
  <block>
    <try>
      <rule c="220 sesato lopaṃ gasipi" on="ga" target="" example="purisa">ga is lost.</rule>
      <rule c="219 siṃ" vlexid="n" on="si-nāma" target="aṃ" example="cittaṃ">After a neuter in a, si becomes aṃ.</rule>
    </try>
    <otherwise>
      <rule c="104 so" on="si-nāma" target="o" example="puriso">After a, si becomes o.</rule>
    </otherwise>
  </block>

  <rule c="218 ato niccaṃ" vlexid="n" on="yo" target="ni" add="ni" example="cittāni">After a neuter in a, yo becomes ni.</rule>
  <rule c="107 sabbayonīnamāe" morphid="(nom|voc) p" on="yo !ni" target="ā" example="purisā">After a, yo becomes ā in the first case and e in the second; ni may do the same.</rule>
  <rule c="107" morphid="acc p" on="yo !ni" target="e" example="purise"/>
  <rule c="107" morphid="nom p" on="ni" target="ā" optional="yes" example="rūpā"/>
  <rule c="107" morphid="acc p" on="ni" target="e" optional="yes" example="rūpe"/>
  <rule c="88 yosu katanikāralopesu dīghaṃ" before="ni" source="a" rcontext="#ni" target="ā" example="cittāni">The stem's vowel is long before ni.</rule>

  <rule c="103 ato nena" on="nā-nāma" target="ena" example="purisena">After a, nā becomes ena.</rule>
  <block>
    <try>
      <rule c="109 āya catutthekavacanassa tu" morphid="dat s" on="sa" target="āya" optional="yes" example="atthāya">After a, the sa of the fourth case may become āya.</rule>
    </try>
    <otherwise>
      <rule c="61 sāgamo se" on="sa" source="" lcontext="#" target="s" example="purisassa">sa takes s before it.</rule>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="108 smāsmiṃnaṃ vā" on="smā" target="ā" optional="yes" example="gāmā">After a, smā may become ā and smiṃ e.</rule>
      <rule c="108" on="smiṃ" target="e" optional="yes" example="gāme"/>
      <rule c="248 kvaci to pañcamyatthe" on="smā" target="to" optional="yes" example="gāmato">to may stand for the fifth case.</rule>
    </try>
    <otherwise>
      <rule c="99 smāhismiṃnaṃ mhābhimhi vā" on="smā" target="mhā" optional="yes" example="purisamhā">smā, hi and smiṃ may become mhā, bhi and mhi.</rule>
      <rule c="99" on="hi-nāma" target="bhi" optional="yes" example="purisebhi"/>
      <rule c="99" on="smiṃ" target="mhi" optional="yes" example="purisamhi"/>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="101 suhisvakāro e" before="su|hi-nāma" source="a" rcontext="#" target="e" example="purisesu">a becomes e before su and hi.</rule>
    </try>
    <otherwise>
      <rule c="89 sunaṃhisu ca" before="su|naṃ|hi-nāma" source="a" rcontext="#" target="ā" example="purisānaṃ">The stem's vowel is long before su, naṃ and hi.</rule>
    </otherwise>
  </block>
</cascade>
