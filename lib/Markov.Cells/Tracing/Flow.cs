using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>
/// Follows the results of divisions through one statement, and the functions that it calls, without running it. It
/// says which divisions go into an answer. Whether they lost anything is for the run to show.
/// </summary>
/// <param name="sources">The notebook's declarations.</param>
/// <param name="sites">Its divisions.</param>
/// <param name="handIns">The number of each call of <c>Check</c> or <c>Answer</c>.</param>
/// <param name="step">The statement's number.</param>
/// <param name="before">What the variables hold before it.</param>
internal sealed partial class Flow(
    CellSources sources,
    IReadOnlyDictionary<SyntaxNode, DivisionSite> sites,
    IReadOnlyDictionary<SyntaxNode, int> handIns,
    int step,
    Holdings before
)
{
    // Each call is followed afresh, and each loop twice, so deep nesting must be cut off.
    private const int MostOperations = 100_000;

    private readonly Dictionary<int, Traces> answers = [];
    private readonly HashSet<int> sitesRun = [];
    private readonly HashSet<DivisionSite> positions = [];
    private Holdings state = before;
    private int operations;

    /// <summary>The watched divisions that may run during the statement.</summary>
    public IReadOnlyCollection<int> SitesRun => sitesRun;

    public bool HandsInFromFunction { get; private set; }

    public static bool IsInFunction(SyntaxNode node) =>
        node.Ancestors()
            .Any(outer =>
                outer is BaseMethodDeclarationSyntax or BasePropertyDeclarationSyntax or LocalFunctionStatementSyntax
            );

    /// <summary>Gives what the variables hold after the statement. If it cannot be followed, nothing is known of them.</summary>
    public Holdings Run(SemanticModel cell, SyntaxNode statement)
    {
        try
        {
            foreach (var part in PartsThatRun(statement))
            {
                Evaluate(cell.GetOperation(part));
            }

            return state;
        }
        catch (InsufficientExecutionStackException)
        {
            answers.Clear();
            return Holdings.Empty;
        }
    }

    public IEnumerable<Suspect> Suspects() =>
        answers.SelectMany(answer =>
            answer
                .Value.All.Where(trace => trace.Step != Trace.Later && !IsPosition(trace.Site))
                .OrderBy(trace => (trace.Site.Number, trace.Step, trace.IsDoubtful))
                .Select(trace => AsSuspect(answer.Key, trace))
                .DistinctBy(suspect => (suspect.Site, suspect.Step))
        );

    private static Suspect AsSuspect(int call, Trace trace)
    {
        var site = trace.Site;
        var division = site.Description with { IsDoubtful = trace.IsDoubtful };
        return new(call, site.Number, site.IsWatched ? trace.Step : null, division);
    }

    private static IEnumerable<SyntaxNode> PartsThatRun(SyntaxNode statement) =>
        statement switch
        {
            StatementSyntax => [statement],
            FieldDeclarationSyntax field => field
                .Declaration.Variables.Select(variable => variable.Initializer)
                .OfType<SyntaxNode>(),
            PropertyDeclarationSyntax { Initializer: { } initializer } => [initializer],
            TypeDeclarationSyntax type => type.Members.SelectMany(ConstantsOf),
            _ => [],
        };

    private static IEnumerable<SyntaxNode> ConstantsOf(MemberDeclarationSyntax member) =>
        member is FieldDeclarationSyntax or PropertyDeclarationSyntax ? PartsThatRun(member) : [];

    // A function that halves a range to find a position, as a search does, means to.
    private bool IsPosition(DivisionSite site) => positions.Contains(site) && IsInFunction(site.Operation.Syntax);

    private Traces Evaluate(IOperation? operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++operations > MostOperations)
        {
            throw new InsufficientExecutionStackException("The statement is too involved to follow.");
        }

        return operation switch
        {
            null or INameOfOperation or ILocalFunctionOperation => Traces.None,
            IConversionOperation { OperatorMethod: null } conversion => Evaluate(conversion.Operand),
            IBinaryOperation binary => Arithmetic(binary),
            ITupleOperation tuple => Gather(tuple.Elements, TuplePath),
            IArrayInitializerOperation array => Gather(array.ElementValues, IndexPath),
            ICollectionExpressionOperation list when !list.Elements.Any(item => item is ISpreadOperation) => Gather(
                list.Elements,
                IndexPath
            ),
            IArrayCreationOperation array => AsPositions(array.DimensionSizes) + Evaluate(array.Initializer),
            IAnonymousObjectCreationOperation made => Traces.Sum(made.Initializers.Select(Member)),
            IObjectOrCollectionInitializerOperation members => Traces.Sum(members.Initializers.Select(Member)),
            _ => Access(operation) ?? Change(operation) ?? Control(operation) ?? Call(operation) ?? Combine(operation),
        };
    }

    private Traces Combine(IOperation operation) => Traces.Sum(operation.ChildOperations.Select(Evaluate)).Mixed();

    private Traces Gather(IEnumerable<IOperation> items, Func<int, string> pathOf) =>
        Traces.Sum(items.Select((item, index) => Evaluate(item).Under(pathOf(index))));

    private Traces Member(IOperation initializer) =>
        initializer switch
        {
            ISimpleAssignmentOperation { Target: var target } set when ItemOf(target) is { Path: { } path } => Evaluate(
                    set.Value
                )
                .Under(path),
            ISimpleAssignmentOperation set => Evaluate(set.Value).Mixed(),
            IInvocationOperation add => Traces.Sum(add.Arguments.Select(Evaluate)),
            _ => Traces.None,
        };

    private Traces Arithmetic(IBinaryOperation binary)
    {
        var traces = Combine(binary) + Divide(binary);
        var comparesWholes =
            binary.Type?.SpecialType == SpecialType.System_Boolean && DivisionSite.IsWhole(binary.LeftOperand.Type);
        if (!comparesWholes)
        {
            return traces;
        }

        // As a loop's bound, n / 2 is meant. In another test it often is.
        return frame.IsLoopTest ? Traces.None : traces.Doubted();
    }

    private Traces Divide(IOperation operation)
    {
        if (!sites.TryGetValue(operation.Syntax, out var site))
        {
            return Traces.None;
        }

        return Use(new([new(site, frame.IsDeferred ? Trace.Later : step)]));
    }

    // A value that divides when it is used may do so now.
    private Traces Use(Traces traces)
    {
        var now = traces.All.Where(trace => trace.Step == Trace.Later).Select(trace => trace with { Step = step });
        var used = traces + new Traces(now);
        sitesRun.UnionWith(
            used.All.Where(trace => trace.Step == step && trace.Site.IsWatched).Select(trace => trace.Site.Number)
        );
        return used;
    }

    // An index or a count has to be whole, so what went into it is not followed further.
    private Traces AsPositions(IEnumerable<IOperation> indices)
    {
        positions.UnionWith(Traces.Sum(indices.Select(Evaluate)).All.Select(trace => trace.Site));
        return Traces.None;
    }
}
