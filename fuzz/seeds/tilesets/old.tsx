<tileset tilewidth="5" tileheight="4">
 <terraintypes><terrain name="floor"/><terrain name="wall"/></terraintypes>
 <tile id="0" terrain="0,0,0,0" x="1" width="5" height="4"><image source="a.png"/></tile>
 <tile id="3" terrain="1,1,,0" class="start"><image source="b.png"/></tile>
 <wangsets><wangset name="Old"><wangedgecolor name="void"/><wangcornercolor name="void"/>
  <wangtile tileid="3" wangid="0x11111111"/><wangtile tileid="0" wangid="0x1" hflip="true"/>
 </wangset></wangsets>
</tileset>
