# Sourced by the scripts that use the built product. Bash.

# product_home TARGET: prints where the build folder TARGET holds the product for this computer.
product_home() {
  local products="$1/products/org.spanlife.product"
  case "$OSTYPE" in
    darwin*) echo "$products/macosx/cocoa/aarch64/Spanlife.app/Contents/Eclipse" ;;
    msys* | cygwin*) echo "$products/win32/win32/x86_64/spanlife" ;;
    *) echo "$products/linux/gtk/x86_64/spanlife" ;;
  esac
}
