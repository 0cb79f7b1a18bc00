<?xml version="1.0" encoding="UTF-8"?>
<tagger name="spanish">
  <tagset>
    <!-- The coarse tags between which the Spanish disambiguator chooses. -->
    <def-label name="NOT" closed="true"><tags-item lemma="no" tags="adv"/></def-label>
    <def-label name="NOUN"><tags-item tags="n.*"/></def-label>
    <def-label name="NAME"><tags-item tags="np"/></def-label>
    <def-label name="ADJ"><tags-item tags="adj.*"/></def-label>
    <def-label name="ADV" closed="true"><tags-item tags="adv"/><tags-item tags="ij"/></def-label>
    <def-label name="PRESENT"><tags-item tags="vblex.pri.*"/></def-label>
    <def-label name="FINITE">
      <tags-item tags="vblex.ifi.*"/>
      <tags-item tags="vblex.pii.*"/>
      <tags-item tags="vblex.fti.*"/>
    </def-label>
    <def-label name="INF" closed="true"><tags-item tags="vblex.inf"/><tags-item tags="vbser.inf"/></def-label>
    <def-label name="PP" closed="true"><tags-item tags="vblex.pp"/><tags-item tags="vbser.pp"/></def-label>
    <def-label name="GER" closed="true"><tags-item tags="vblex.ger"/><tags-item tags="vbser.ger"/></def-label>
    <def-label name="BE" closed="true">
      <tags-item tags="vbser.pri.*"/>
      <tags-item tags="vbser.ifi.*"/>
      <tags-item tags="vbser.pii.*"/>
      <tags-item tags="vbser.fti.*"/>
    </def-label>
    <def-label name="DET" closed="true"><tags-item tags="det.*"/></def-label>
    <def-label name="NUM" closed="true"><tags-item tags="num"/></def-label>
    <def-label name="SUBJ" closed="true"><tags-item tags="prn.subj.*"/></def-label>
    <def-label name="OBJ" closed="true"><tags-item tags="prn.obj.*"/></def-label>
    <def-label name="ENCLITIC" closed="true"><tags-item tags="prn.enc.*"/></def-label>
    <def-label name="PREP" closed="true"><tags-item tags="pr"/></def-label>
    <def-label name="COORD" closed="true"><tags-item tags="cnjcoo"/></def-label>
    <def-label name="SUBORD" closed="true"><tags-item tags="cnjsub"/></def-label>
    <def-mult name="INF_ENCLITIC" closed="true">
      <sequence><label-item label="INF"/><label-item label="ENCLITIC"/></sequence>
    </def-mult>
  </tagset>

  <forbid>
    <label-sequence><label-item label="DET"/><label-item label="PRESENT"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="FINITE"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="BE"/></label-sequence>
    <label-sequence><label-item label="OBJ"/><label-item label="NOUN"/></label-sequence>
    <label-sequence><label-item label="OBJ"/><label-item label="ADJ"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="OBJ"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="PRESENT"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="FINITE"/></label-sequence>
    <label-sequence><label-item label="SUBJ"/><label-item label="NOUN"/></label-sequence>
  </forbid>
</tagger>
