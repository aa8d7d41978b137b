#!/usr/bin/env bash
# Writes C++ that holds a file's bytes: embed.sh NAMESPACE FUNCTION INPUT HEADER SOURCE
set -euo pipefail
namespace=$1 function=$2 input=$3 header=$4 source=$5

cat >"$header" <<END
#pragma once
#include <string_view>
namespace $namespace {
std::string_view $function();
}
END
{
  echo "#include <string_view>"
  echo "namespace $namespace {"
  echo "std::string_view $function() {"
  echo 'static constexpr char kBytes[] = ""'
  od -An -v -to1 "$input" | sed -e 's/ /\\/g' -e 's/.*/"&"/'
  echo "; return {kBytes, sizeof kBytes - 1}; } }"
} >"$source"
