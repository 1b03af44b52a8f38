namespace Markov;

/// <summary>Anything the library hands back that can show itself: in a notebook, as plain text, or as LaTeX.</summary>
public abstract class Result
{
    internal Result() { }

    /// <summary>The result as LaTeX to paste into a document that uses <c>amsmath</c>.</summary>
    public string ToLatex() => LatexWriter.Write(Describe());

    /// <summary>The result as plain text. Large tables are abridged.</summary>
    public override string ToString() => PlainWriter.Write(Describe());

    /// <summary>What there is to show, in no particular format.</summary>
    internal abstract IEnumerable<Block> Describe();
}
