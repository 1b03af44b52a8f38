using System.Security.Cryptography;

namespace Markov.Hosting;

/// <summary>Turns the prose's relative links, which name the course's files, into links within the site.</summary>
/// <param name="sources">What may be published.</param>
/// <param name="files">The site's files, to which linked pictures and data are added.</param>
/// <param name="warn">Is told of each link that had to be dropped.</param>
internal sealed class Links(SiteSources sources, IDictionary<string, byte[]> files, Action<string> warn)
{
    /// <summary>The address of one of the site's files, as seen from another.</summary>
    public static string Between(string from, string to) =>
        string.Concat(Enumerable.Repeat("../", from.Count(c => c == '/')))
        + string.Join('/', to.Split('/').Select(Uri.EscapeDataString));

    public string Rewrite(string html, PageSource page) => ProseWriter.Relink(html, link => TargetOf(link, page));

    private string? TargetOf(Link link, PageSource page)
    {
        var target = link.IsRelative ? Resolve(link.Address, page) : link.Address;
        if (
            link is { IsPicture: true, IsRelative: false }
            && !link.Address.StartsWith("data:", StringComparison.Ordinal)
        )
        {
            warn(
                $"{page.Path}: the picture {link.Address} will need the network. "
                    + "Save it beside the notebook and link to that."
            );
        }

        // The manual links to source code, which a site does not have.
        if (target is null && page.Part != SitePart.Manual)
        {
            warn(
                $"{page.Path}: the link to {link.Address} is dropped, "
                    + "because that file is missing or is not part of the site."
            );
        }

        return target;
    }

    private string? Resolve(string address, PageSource page)
    {
        var parts = address.Split('#', 2);
        var relative = Uri.UnescapeDataString(parts[0]).Replace('\0', ' ');
        var path = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(page.Path)!, relative));
        var name = sources.PageFor(path)?.Address ?? (sources.MayCopy(path) ? Copy(path) : null);
        return name is null ? null : Between(page.Address, name) + (parts is [_, var section] ? $"#{section}" : "");
    }

    private string Copy(string path)
    {
        var content = File.ReadAllBytes(path);
        var name = $"files/{Convert.ToHexStringLower(SHA256.HashData(content), 0, 4)}/{Path.GetFileName(path)}";
        files[name] = content;
        return name;
    }
}
