namespace Markov;

/// <summary>Whether a transition matrix P is exp(Q) for some generator Q.</summary>
public enum Embeddability
{
    /// <summary>No generator was found, and none was ruled out.</summary>
    Undecided,

    /// <summary>A generator was found and checked.</summary>
    Embeddable,

    /// <summary>There is no generator.</summary>
    NotEmbeddable,
}

/// <summary>The answer to "is this discrete chain a continuous one, looked at once per unit of time?".</summary>
public sealed class Embedding : Result
{
    private readonly Prose reason;
    private readonly ContinuousChain<double>? generator;

    internal Embedding(Embeddability verdict, Prose reason, ContinuousChain<double>? generator = null) =>
        (Verdict, this.reason, this.generator) = (verdict, reason, generator);

    /// <summary>Whether a generator exists: yes, no or undecided.</summary>
    public Embeddability Verdict { get; }

    /// <summary>The reason for the verdict, in words.</summary>
    public string Reason => reason.ToString();

    /// <summary>
    /// A chain whose P(1) matches P to nine digits in every entry, or to 1e-15. It need not be the only one.
    /// </summary>
    /// <exception cref="MarkovException">None was found.</exception>
    public ContinuousChain<double> Generator =>
        generator
        ?? throw new MarkovException(
            $"No generator was found. {Reason} Ask for the Verdict first; Approximation may serve instead."
        );

    /// <summary>
    /// The principal logarithm of P, negative "rates" included, or null if P has none that doubles can find.
    /// </summary>
    public StateMatrix<double>? Logarithm { get; internal init; }

    /// <summary>
    /// The usual repair of <see cref="Logarithm"/>: negative rates become 0 and the diagonal is worked out again. Its
    /// P(1) is in general not P.
    /// </summary>
    public ContinuousChain<double>? Approximation =>
        Logarithm is null ? null : GeneratorSearch.Repaired(Logarithm.Rows, Logarithm.At, 0);

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading(
                Verdict switch
                {
                    Embeddability.Embeddable => "P has a generator",
                    Embeddability.NotEmbeddable => "P has no generator",
                    _ => "It is undecided whether P has a generator",
                }
            ),
            new Block.Paragraph(reason),
            .. generator is null ? [] : new Block[] { generator.Matrix.ToTable() },
        ];
}
