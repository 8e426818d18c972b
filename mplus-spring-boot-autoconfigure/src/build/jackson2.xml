<?xml version="1.0" encoding="UTF-8"?>
<!-- Derives the engine for Jackson 2 from that for Jackson 3. The two libraries share no types, but most of their words. -->
<project name="jackson2" default="derive">
  <property name="package" value="io/github/mplus/internal/bind/json"/>

  <target name="derive">
    <delete dir="${derived}"/>
    <copy todir="${derived}/${package}/jackson2" encoding="UTF-8" preservelastmodified="true">
      <fileset dir="${sources}/${package}/jackson3" includes="Jackson3*.java">
        <!-- What differs by more than words is written for both. -->
        <not>
          <present targetdir="${sources}/${package}/jackson2">
            <globmapper from="Jackson3*" to="Jackson2*"/>
          </present>
        </not>
      </fileset>
      <globmapper from="Jackson3*" to="Jackson2*"/>
      <filterchain>
        <tokenfilter>
          <replaceregex pattern="(ackson ?)3" replace="\12" flags="g"/>
          <replacestring from="tools.jackson.core.JacksonException" to="java.io.IOException"/>
          <replacestring from="JacksonException" to="IOException"/>
          <replacestring from="DatabindException" to="JsonMappingException"/>
          <replacestring from="tools.jackson." to="com.fasterxml.jackson."/>
          <replacestring from="deser.bean.BeanAsArray" to="deser.impl.BeanAsArray"/>
          <replacestring from="deser.bean." to="deser."/>
          <replacestring from="ValueDeserializer&lt;" to="JsonDeserializer&lt;"/>
          <replacestring from="databind.ValueDeserializer" to="databind.JsonDeserializer"/>
          <replacestring from="ValueSerializerModifier" to="BeanSerializerModifier"/>
          <replacestring from="ValueSerializer" to="JsonSerializer"/>
          <replacestring from="JacksonSerializable" to="JsonSerializable"/>
          <replacestring from="SerializationContext" to="SerializerProvider"/>
          <replacestring from="BeanDescription.Supplier" to="BeanDescription"/>
          <replacestring from="StdConvertingDeserializer" to="StdDelegatingDeserializer"/>
          <replacestring from="TokenStreamContext" to="JsonStreamContext"/>
          <replacestring from="TokenStreamLocation" to="JsonLocation"/>
          <replacestring from="streamReadContext().currentValue" to="streamReadContext().getCurrentValue"/>
          <replacestring from="streamReadContext().assignCurrentValue" to="streamReadContext().setCurrentValue"/>
          <replacestring from="streamReadContext" to="getParsingContext"/>
          <replacestring from="PROPERTY_NAME" to="FIELD_NAME"/>
          <replacestring from="writeName" to="writeFieldName"/>
          <replacestring from="getString" to="getText"/>
        </tokenfilter>
      </filterchain>
    </copy>
  </target>
</project>
