package org.quenda.results.maps;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The tile or WMS server that an operator has set for the background of maps. Browsers call it, and
 * this service never does.
 *
 * @param url of tiles, with {z}, {x} and {y} in it; or of a WMS
 * @param wmsLayers separated by commas; empty for tiles
 * @param attribution plain text, which may be empty
 */
public record MapBackground(String url, String wmsLayers, String attribution) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(z|x|-?y)}");

  /**
   * Reads the settings, each of which is empty if it is not set.
   *
   * @throws IllegalArgumentException naming the setting that is wrong
   */
  public static Optional<MapBackground> of(String url, String wmsLayers, String attribution) {
    if (url.isEmpty()) {
      if (!wmsLayers.isEmpty() || !attribution.isEmpty()) {
        throw refusal("is not set, but QUENDA_MAP_WMS_LAYERS or QUENDA_MAP_ATTRIBUTION is.");
      }
      return Optional.empty();
    }
    URI address = parse(url);
    if (!String.valueOf(address.getScheme()).matches("https?")
        || address.getHost() == null
        || address.getHost().startsWith("[")) {
      throw refusal("must start with https:// or http://, and a host's name or IPv4 address.");
    }
    if (address.getUserInfo() != null) {
      throw refusal("must not hold a user or a password, since every browser is given it.");
    }
    boolean ofTiles =
        url.contains("{z}") && url.contains("{x}") && (url.contains("{y}") || url.contains("{-y}"));
    if (wmsLayers.isEmpty() && !ofTiles) {
      throw refusal(
          "must hold {z}, {x} and {y} for tiles. For a WMS, set QUENDA_MAP_WMS_LAYERS too.");
    }
    if (!wmsLayers.isEmpty() && PLACEHOLDER.matcher(url).find()) {
      throw refusal("is an address of tiles, so QUENDA_MAP_WMS_LAYERS must not be set.");
    }
    return Optional.of(new MapBackground(url, wmsLayers, attribution));
  }

  /** Returns the scheme, host and port, as a content security policy names them. */
  public String origin() {
    URI address = parse(url);
    return address.getScheme() + "://" + address.getRawAuthority();
  }

  private static URI parse(String url) {
    if (url.matches("[^/]*//[^/]*\\{.*")) {
      throw refusal("must name one host, with no placeholder such as {s} in it.");
    }
    try {
      return new URI(PLACEHOLDER.matcher(url).replaceAll("0"));
    } catch (URISyntaxException e) {
      throw refusal(
          "is not an address ("
              + e.getReason()
              + "). Its only placeholders are {z}, {x}, {y} and {-y}.");
    }
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("QUENDA_MAP_URL " + reason);
  }
}
