# Builds .cache/cifmodsynth.jar unless it is newer than all of its sources: update-jar.sh, for Windows.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path -Parent $PSScriptRoot)
$jar = '.cache/cifmodsynth.jar'
$module = 'releng/org.cifmodsynth.commandline'
$folders = @("$module/src", 'releng/licenses', 'plugins/org.cifmodsynth.cif/grammar') +
  ('cif', 'core', 'report', 'commands', 'escet', 'cli' | ForEach-Object { "plugins/org.cifmodsynth.$_/src" })

if (Test-Path $jar) {
  $built = (Get-Item $jar).LastWriteTimeUtc
  $sources = @(Get-Item ($folders + 'pom.xml' + "$module/pom.xml")) + @(Get-ChildItem -Recurse $folders)
  if (-not ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built })) { exit 0 }
}

# Each build has its own folder and ends in a rename, so two at once are safe.
'cifmodsynth: building the command line...'
$started = [DateTime]::UtcNow
$work = (New-Item -ItemType Directory -Force ".cache/build.$PID").FullName
try {
  mvn --batch-mode --quiet --file "$module/pom.xml" "-Dbuild.folder=$work" package
  if ($LASTEXITCODE -ne 0) { exit 1 }
  (Get-Item -LiteralPath "$work/cifmodsynth.jar").LastWriteTimeUtc = $started
  Move-Item -Force -LiteralPath "$work/cifmodsynth.jar" $jar
} finally {
  Remove-Item -Recurse -Force -LiteralPath $work
}
