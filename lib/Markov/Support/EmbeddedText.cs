namespace Markov;

/// <summary>Reads the text that a project of the kit has compiled into its assembly, such as a style sheet.</summary>
internal static class EmbeddedText
{
    /// <summary>The text, with "\n" for every line end, whichever system built the assembly.</summary>
    /// <param name="neighbour">Any type of the assembly that holds the text.</param>
    /// <param name="name">The file's name, without its folder.</param>
    public static string Read(Type neighbour, string name)
    {
        var assembly = neighbour.Assembly;
        var stream = assembly.GetManifestResourceStream(name)
            ?? throw new ArgumentException($"{assembly.GetName().Name} embeds no file named {name}.", nameof(name));
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
