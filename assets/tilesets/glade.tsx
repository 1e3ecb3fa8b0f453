<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" tiledversion="1.10.2" name="glade" tilewidth="16" tileheight="16" tilecount="48" columns="8">
 <image source="glade.png" width="128" height="96"/>
 <tile id="34" probability="0.1"/>
 <tile id="35" probability="0.06"/>
 <tile id="36" probability="0.5"/>
 <tile id="37" probability="0.5"/>
 <tile id="38" probability="0.5"/>
 <tile id="39" probability="0.08"/>
 <tile id="40" type="door"/>
 <tile id="41" type="door vertical"/>
 <tile id="42" type="locked door"/>
 <tile id="43" type="locked door vertical"/>
 <tile id="44" type="key"/>
 <tile id="45" type="chest"/>
 <wangsets>
  <wangset name="Glade" type="corner" tile="-1">
   <wangcolor name="grass floor" color="#6aa64b" tile="24" probability="1"/>
   <wangcolor name="dirt corridor" color="#c9a76d" tile="10" probability="1"/>
   <wangcolor name="hedge wall" color="#245434" tile="14" probability="1"/>
   <wangcolor name="air" color="#00e9ff" tile="28" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,2,0,1"/>
   <wangtile tileid="1" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="2" wangid="0,1,0,2,0,2,0,2"/>
   <wangtile tileid="3" wangid="0,1,0,2,0,2,0,1"/>
   <wangtile tileid="4" wangid="0,4,0,4,0,3,0,4"/>
   <wangtile tileid="5" wangid="0,3,0,3,0,4,0,4"/>
   <wangtile tileid="6" wangid="0,4,0,3,0,3,0,3"/>
   <wangtile tileid="7" wangid="0,4,0,3,0,3,0,4"/>
   <wangtile tileid="8" wangid="0,1,0,2,0,1,0,2"/>
   <wangtile tileid="9" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="10" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="11" wangid="0,2,0,1,0,2,0,2"/>
   <wangtile tileid="12" wangid="0,4,0,3,0,4,0,3"/>
   <wangtile tileid="13" wangid="0,3,0,3,0,3,0,4"/>
   <wangtile tileid="14" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="15" wangid="0,3,0,4,0,3,0,3"/>
   <wangtile tileid="16" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="17" wangid="0,2,0,1,0,1,0,2"/>
   <wangtile tileid="18" wangid="0,2,0,2,0,1,0,2"/>
   <wangtile tileid="19" wangid="0,1,0,1,0,2,0,2"/>
   <wangtile tileid="20" wangid="0,3,0,4,0,4,0,4"/>
   <wangtile tileid="21" wangid="0,3,0,4,0,4,0,3"/>
   <wangtile tileid="22" wangid="0,3,0,3,0,4,0,3"/>
   <wangtile tileid="23" wangid="0,4,0,4,0,3,0,3"/>
   <wangtile tileid="24" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="25" wangid="0,1,0,2,0,1,0,1"/>
   <wangtile tileid="26" wangid="0,2,0,1,0,2,0,1"/>
   <wangtile tileid="27" wangid="0,1,0,1,0,1,0,2"/>
   <wangtile tileid="28" wangid="0,4,0,4,0,4,0,4"/>
   <wangtile tileid="29" wangid="0,4,0,3,0,4,0,4"/>
   <wangtile tileid="30" wangid="0,3,0,4,0,3,0,4"/>
   <wangtile tileid="31" wangid="0,4,0,4,0,4,0,3"/>
   <wangtile tileid="32" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="33" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="34" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="35" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="36" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="37" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="38" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="39" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="46" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="47" wangid="0,2,0,2,0,2,0,2"/>
  </wangset>
 </wangsets>
</tileset>
