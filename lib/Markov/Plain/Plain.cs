namespace Markov;

/// <summary>
/// The main algorithms of the course, each as one short method that is written to be read. <see cref="Show"/> displays
/// one, and its text can be pasted into a cell and changed. They suit small chains of fractions; for anything else, use
/// the chain's own methods.
/// </summary>
public static partial class Plain
{
    private const string Indent = "    ";

    // In the order of the chapters. Each is the only member of the file Plain.<name>.cs, which is also embedded.
    private static readonly string[] Names =
    [
        nameof(Simulate),
        nameof(Power),
        nameof(Stationary),
        nameof(Classes),
        nameof(Period),
        nameof(MeanPassageTime),
        nameof(Absorption),
        nameof(Fit),
        nameof(SimulateContinuous),
        nameof(Uniformization),
    ];

    /// <summary>The source of one of these methods: <c>Plain.Show(nameof(Plain.Stationary))</c>.</summary>
    /// <exception cref="MarkovException">There is no such method.</exception>
    public static Report Show(string name)
    {
        if (!Names.Contains(name))
        {
            throw new MarkovException(
                $"There is no plain method {Wording.Quote(name)}.{Wording.DidYouMean(name ?? "", Names)} "
                    + $"The methods are {Wording.List(Names, most: Names.Length)}."
            );
        }

        var file = EmbeddedText.Read(typeof(Plain), $"Plain.{name}.cs");
        return new([new Block.Code(MethodIn(file))]);
    }

    /// <summary>The lines from the signature to the end of the class, moved to the left margin.</summary>
    private static string MethodIn(string file)
    {
        var lines = file.Split('\n')
            .SkipWhile(line => !line.StartsWith(Indent + "public ", StringComparison.Ordinal))
            .TakeWhile(line => line != "}")
            .Select(line => line.Length == 0 ? line : line[Indent.Length..]);
        return string.Join('\n', lines);
    }
}
