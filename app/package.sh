#!/usr/bin/env bash
# Builds app/target/dist: the runnable jar, an app image with its own Java runtime, and on Debian-like systems a deb.
set -euo pipefail
cd "$(dirname "$0")/.."

mvn --batch-mode --no-transfer-progress --quiet -DskipTests package

dist=app/target/dist
input=app/target/jpackage-input
runtime=app/target/jpackage-runtime
rm -rf "$dist" "$input" "$runtime"
mkdir -p "$dist" "$input"
cp app/target/polarscope.jar "$dist"
cp app/target/polarscope.jar LICENSE "$input"
cp -R app/target/classes/META-INF/licences "$input"

version=$(sed -n 's/^version=//p' app/target/maven-archiver/pom.properties | tr -d '\r')
options=(--name polarscope --description "Explore polar codes and their Fast-SSC decoders" --vendor Polarscope --dest "$dist")
icon=()
case "$(uname)" in
  Linux) options+=(--app-version "$version") icon=(--icon assets/icon.png) ;;
  # macOS refuses a version that starts with 0.
  Darwin) options+=(--app-version "${version#0.}") icon=(--icon assets/icon.icns) ;;
  *) options+=(--app-version "$version") icon=(--icon assets/icon.ico) ;;
esac

jlink --output "$runtime" --strip-debug --no-man-pages --no-header-files \
  --add-modules java.desktop,java.logging,java.management,java.sql,jdk.incubator.vector,jdk.unsupported
# A linked runtime has no class archive, and starts slowly without one.
"$runtime/bin/java" -Xshare:dump >/dev/null

# Without the Vector API, a launcher restarts as the jar does, which keeps the JVM's warning off the terminal.
java_options=(--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow)
launchers=(--java-options "${java_options[*]}")
if [ "$(uname)" != Linux ]; then
  # There the window must stay in the process that has the icon, and on Windows its launcher has no console.
  console=app/target/jpackage-console.properties
  printf 'win-console=true\njava-options=%s\n' "${java_options[*]}" >"$console"
  launchers+=(--java-options --add-modules=jdk.incubator.vector --add-launcher "polarscope-cli=$console")
fi

jpackage --type app-image "${options[@]}" "${icon[@]}" --input "$input" --main-jar polarscope.jar --runtime-image "$runtime" \
  "${launchers[@]}"

if command -v dpkg-deb >/dev/null && command -v fakeroot >/dev/null; then
  # JavaFX loads GTK at run time, where jpackage cannot see it.
  jpackage --type deb "${options[@]}" "${icon[@]}" --app-image "$dist/polarscope" --license-file LICENSE \
    --linux-package-deps "libgtk-3-0 | libgtk-3-0t64" --linux-shortcut --resource-dir app/deb \
    --linux-app-category science --linux-deb-maintainer "polarscope@localhost"
fi
ls "$dist"
