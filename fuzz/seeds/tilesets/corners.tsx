<?xml version="1.0" encoding="UTF-8"?>
<tileset name="seed" tilewidth="4" tileheight="4" margin="1" spacing="1" objectalignment="center">
 <tileoffset x="1" y="-1"/>
 <transformations hflip="1" vflip="0" rotate="1" preferuntransformed="1"/>
 <image source="picture.png" trans="00005a"/>
 <tile id="0" probability="0.5"/>
 <tile id="17" type="door"/>
 <wangsets>
  <wangset name="Cave" type="corner">
   <wangcolor name="floor" probability="2"/>
   <wangcolor name="wall"/>
   <wangcolor name="air"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="3" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="5" wangid="0,2,0,1,0,2,0,1"/>
   <wangtile tileid="7" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="15" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="16" wangid="0,3,0,3,0,3,0,3"/>
  </wangset>
  <wangset name="Corridor" type="edge">
   <wangcolor name=""/>
   <wangtile tileid="8" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="9" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="10" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="11" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="12" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
 </wangsets>
</tileset>
