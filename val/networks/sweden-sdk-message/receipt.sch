<?xml version="1.0" encoding="UTF-8"?>
<!-- The rules of Meddelandekvittens 1.0, section 3.4, under their numbers there, as far as receipt.xsd does not already
     enforce them. An error here is one for every member; what only the text asks for is a warning. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <title>The rules of an SDK receipt</title>
  <ns prefix="cac" uri="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"/>
  <ns prefix="cbc" uri="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"/>

  <pattern id="emptiness">
    <rule context="*[not(*)]">
      <assert id="R2-APP" test="normalize-space(.)"><name/> has no value; give it one, or leave it out</assert>
    </rule>
  </pattern>

  <pattern id="schemes">
    <rule context="cbc:EndpointID[@schemeID]">
      <assert id="SDK-RECEIPT-SCHEME" flag="warning" test="normalize-space(@schemeID) = 'iso6523-actorid-upis'">
        the schemeID of a party should be iso6523-actorid-upis
      </assert>
    </rule>
    <rule context="cbc:EndpointID">
      <assert id="R9-APP" test="@schemeID">EndpointID must have the schemeID iso6523-actorid-upis</assert>
    </rule>
    <rule context="cbc:*">
      <report id="R1-APP" test="@schemeID"><name/> may not have a schemeID; only a party's EndpointID has one</report>
    </rule>
  </pattern>

  <pattern id="values">
    <rule context="cbc:CustomizationID">
      <assert id="R3-APP" test="normalize-space(.) = 'urn:fdc:digg.se:edelivery:messagetype:response:1'">
        CustomizationID must be urn:fdc:digg.se:edelivery:messagetype:response:1
      </assert>
    </rule>
    <rule context="cbc:ProfileID">
      <assert id="R4-APP" test="normalize-space(.) = 'bdx:noprocess'">ProfileID must be bdx:noprocess</assert>
    </rule>
    <rule context="cbc:IssueTime">
      <assert id="SDK-RECEIPT-TIME-ZONE" flag="warning" test="matches(., '[Z+\-]')">
        IssueTime should have a time zone, as 12:00:00Z
      </assert>
    </rule>
    <rule context="cac:DocumentResponse/cac:Response">
      <let name="verdict" value="normalize-space(cbc:ResponseCode[1])"/>
      <assert id="R5-APP" test="$verdict = 'ACCEPTED' or $verdict = 'REJECTED'">
        the receipt's ResponseCode must be ACCEPTED or REJECTED
      </assert>
      <report id="R1-APP" test="cac:Status">only a reason has a Status; put it in a LineResponse</report>
      <report id="R7-APP" test="cbc:ResponseCode = 'ACCEPTED' and ../cac:LineResponse">
        a receipt that says ACCEPTED may not give reasons
      </report>
      <report id="R8-APP" test="cbc:ResponseCode = 'REJECTED' and not(../cac:LineResponse)">
        a receipt that says REJECTED must give a reason, in a LineResponse
      </report>
    </rule>
    <rule context="cac:LineResponse/cac:Response">
      <let name="code" value="normalize-space(cbc:ResponseCode[1])"/>
      <assert id="R6-APP" test="$code = 'SV' or $code = 'BV' or $code = 'SIG'">
        a reason's ResponseCode must be SV, BV or SIG
      </assert>
      <assert id="R9-APP" test="cac:Status">a reason must have a Status with its text</assert>
    </rule>
  </pattern>
</schema>
