<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.panetherm.views" name="Panetherm"/>
    <view id="org.panetherm.views.section" name="Section" category="org.panetherm.views"
        class="org.panetherm.views.SectionView" icon="icons/section.png">
      <description>The section to scale</description>
    </view>
    <view id="org.panetherm.views.cases" name="Cases" category="org.panetherm.views"
        class="org.panetherm.views.CasesView" icon="icons/cases.png">
      <description>A table of all cases</description>
    </view>
    <view id="org.panetherm.views.map" name="Map" category="org.panetherm.views"
        class="org.panetherm.views.MapView" icon="icons/map.png">
      <description>Colour maps of temperature and stress</description>
    </view>
    <view id="org.panetherm.views.day" name="Day" category="org.panetherm.views"
        class="org.panetherm.views.DayView" icon="icons/day.png">
      <description>Temperatures and stress over the day</description>
    </view>
    <view id="org.panetherm.views.year" name="Year" category="org.panetherm.views"
        class="org.panetherm.views.YearView" icon="icons/year.png">
      <description>Stress over a weather file, by day and hour</description>
    </view>
    <view id="org.panetherm.views.compass" name="Compass" category="org.panetherm.views"
        class="org.panetherm.views.CompassView" icon="icons/compass.png">
      <description>Utilisation by facing</description>
    </view>
  </extension>
</plugin>
