<!-- Tests that call the library directly would otherwise log every step. -->
<configuration>
  <root level="off"/>
</configuration>
