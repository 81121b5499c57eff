# Sourced by releng/package: lays the Java API out as a Maven repository.

# Beside org.panetherm.analysis, which is the artifact panetherm-api itself.
api_bundles='text fem climate glazing stress room model dsl report'
# What the target holds for the command line, the language server and PDF only.
not_for_api='jgit|javaewah|slf4j|picocli|lsp4j|equinox\.app|openhtmltopdf|pdfbox|xmlgraphics|xml-apis|commons-logging'

# The target lists every library, so nothing need come in through Eclipse's open version ranges.
api_dependencies() {
  echo '  <dependencies>'
  for bundle in $api_bundles; do
    echo "    <dependency><groupId>org.panetherm</groupId><artifactId>org.panetherm.$bundle</artifactId><version>$version</version></dependency>"
  done
  grep '<dependency>' targets/panetherm.target | grep -Ev "$not_for_api" |
    sed 's|^ *|    |; s|</dependency>|<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>&|'
  echo '  </dependencies>'
}

# Takes the repository's folder, the artifact's name, the bundle's short name, and more of the POM.
add_artifact() {
  stem=$1/org/panetherm/$2/$version/$2-$version
  mkdir -p "${stem%/*}"
  cp "$lib/org.panetherm.$3"_*.jar "$stem.jar"
  (cd "bundles/org.panetherm.$3/src" && zip -qrX "$stem-sources.jar" .)
  cat >"$stem.pom" <<POM
<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.panetherm</groupId>
  <artifactId>$2</artifactId>
  <version>$version</version>
  <licenses>
    <license><name>EPL-2.0</name><url>https://www.eclipse.org/legal/epl-2.0/</url></license>
  </licenses>
${4:-}
</project>
POM
  for file in "$stem.jar" "$stem-sources.jar" "$stem.pom"; do
    digest 1 <"$file" | cut -d ' ' -f 1 >"$file.sha1"
  done
}

write_maven_repository() {
  add_artifact "$1" panetherm-api analysis "$(api_dependencies)"
  for bundle in $api_bundles; do
    add_artifact "$1" "org.panetherm.$bundle" "$bundle"
  done
}
