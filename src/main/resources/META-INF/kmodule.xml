<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the build reads this file: it makes the Kie plugin precompile the rules. -->
<kmodule xmlns="http://www.drools.org/xsd/kmodule"/>
