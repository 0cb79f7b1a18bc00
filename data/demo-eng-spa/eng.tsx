<?xml version="1.0" encoding="UTF-8"?>
<tagger name="english">
  <tagset>
    <!-- The coarse tags between which the English disambiguator chooses. -->
    <def-label name="NOT" closed="true"><tags-item lemma="not" tags="adv"/></def-label>
    <def-label name="TO" closed="true"><tags-item lemma="to" tags="pr"/></def-label>
    <def-label name="NOUN"><tags-item tags="n.sg"/><tags-item tags="n.sg.cmp"/></def-label>
    <def-label name="NOUNS"><tags-item tags="n.pl"/></def-label>
    <def-label name="NAME"><tags-item tags="np"/></def-label>
    <def-label name="ADJ"><tags-item tags="adj"/></def-label>
    <def-label name="ADV" closed="true"><tags-item tags="adv"/><tags-item tags="ij"/></def-label>
    <def-label name="INF"><tags-item tags="vblex.inf"/><tags-item tags="vbser.inf"/></def-label>
    <def-label name="PRES"><tags-item tags="vblex.pres"/></def-label>
    <def-label name="PRES3"><tags-item tags="vblex.pres.p3.sg"/></def-label>
    <def-label name="PAST"><tags-item tags="vblex.past"/></def-label>
    <def-label name="PP" closed="true"><tags-item tags="vblex.pp"/><tags-item tags="vbser.pp"/></def-label>
    <def-label name="GER" closed="true"><tags-item tags="vblex.ger"/><tags-item tags="vbser.ger"/></def-label>
    <def-label name="BE" closed="true">
      <tags-item tags="vbser.pres"/>
      <tags-item tags="vbser.pres.*"/>
      <tags-item tags="vbser.past"/>
      <tags-item tags="vbser.past.*"/>
    </def-label>
    <def-label name="AUX" closed="true"><tags-item tags="vaux.*"/><tags-item tags="vbdo.*"/></def-label>
    <def-label name="DET" closed="true"><tags-item tags="det.*"/></def-label>
    <def-label name="NUM" closed="true"><tags-item tags="num"/></def-label>
    <def-label name="SUBJ3" closed="true"><tags-item tags="prn.subj.p3.*.sg"/></def-label>
    <def-label name="SUBJ" closed="true"><tags-item tags="prn.subj.*"/></def-label>
    <def-label name="OBJ" closed="true"><tags-item tags="prn.obj.*"/></def-label>
    <def-label name="PREP" closed="true"><tags-item tags="pr"/></def-label>
    <def-label name="COORD" closed="true"><tags-item tags="cnjcoo"/></def-label>
    <def-label name="SUBORD" closed="true"><tags-item tags="cnjsub"/></def-label>
    <def-mult name="COMPOUND" closed="true">
      <sequence><label-item label="NOUN"/><label-item label="NOUN"/></sequence>
      <sequence><label-item label="NOUN"/><label-item label="NOUNS"/></sequence>
    </def-mult>
    <def-mult name="INF_OBJ" closed="true">
      <sequence><label-item label="INF"/><label-item label="OBJ"/></sequence>
    </def-mult>
    <def-mult name="PRES_OBJ" closed="true">
      <sequence><label-item label="PRES"/><label-item label="OBJ"/></sequence>
    </def-mult>
    <def-mult name="PRES3_OBJ" closed="true">
      <sequence><label-item label="PRES3"/><label-item label="OBJ"/></sequence>
    </def-mult>
    <def-mult name="PAST_OBJ" closed="true">
      <sequence><label-item label="PAST"/><label-item label="OBJ"/></sequence>
    </def-mult>
    <def-mult name="PP_OBJ" closed="true">
      <sequence><label-item label="PP"/><label-item label="OBJ"/></sequence>
    </def-mult>
    <def-mult name="GER_OBJ" closed="true">
      <sequence><label-item label="GER"/><label-item label="OBJ"/></sequence>
    </def-mult>
  </tagset>

  <forbid>
    <label-sequence><label-item label="DET"/><label-item label="INF"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="PRES"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="PRES3"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="PAST"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="AUX"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="SENT"/></label-sequence>
    <label-sequence><label-item label="SUBJ"/><label-item label="NOUN"/></label-sequence>
    <label-sequence><label-item label="SUBJ3"/><label-item label="NOUN"/></label-sequence>
    <label-sequence><label-item label="SUBJ"/><label-item label="INF"/></label-sequence>
    <label-sequence><label-item label="SUBJ3"/><label-item label="INF"/></label-sequence>
    <label-sequence><label-item label="SUBJ3"/><label-item label="PRES"/></label-sequence>
    <label-sequence><label-item label="NOUN"/><label-item label="INF"/></label-sequence>
    <label-sequence><label-item label="NOUNS"/><label-item label="INF"/></label-sequence>
    <label-sequence><label-item label="SUBJ"/><label-item label="PP"/></label-sequence>
    <label-sequence><label-item label="SUBJ3"/><label-item label="PP"/></label-sequence>
    <label-sequence><label-item label="NOUN"/><label-item label="PP"/></label-sequence>
    <label-sequence><label-item label="NOUNS"/><label-item label="PP"/></label-sequence>
    <label-sequence><label-item label="SENT"/><label-item label="OBJ"/></label-sequence>
    <label-sequence><label-item label="SUBJ"/><label-item label="SENT"/></label-sequence>
    <label-sequence><label-item label="SUBJ3"/><label-item label="SENT"/></label-sequence>
    <label-sequence><label-item label="AUX"/><label-item label="PRES"/></label-sequence>
    <label-sequence><label-item label="TO"/><label-item label="PRES"/></label-sequence>
  </forbid>
</tagger>
