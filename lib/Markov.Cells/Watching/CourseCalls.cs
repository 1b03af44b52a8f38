using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Recognises the calls that give a student a card: a verdict, a hint, a problem and the like.</summary>
internal static class CourseCalls
{
    private const string Check = "Check";

    // By these, most calls are passed over without asking the compiler.
    private static readonly string[] Names =
    [
        Check,
        "Help",
        "Hint",
        "Solution",
        "Progress",
        "ResetProgress",
        "Practice",
        "PracticeTopics",
        nameof(Homework.Answer),
        nameof(Homework.Answers),
        nameof(Homework.FromBank),
        nameof(Homework.Given),
        nameof(Homework.Student),
    ];

    private static readonly string[] Owners = ["Markov.Exercises.Course", typeof(Homework).FullName!];

    public static IEnumerable<IInvocationOperation> In(SemanticModel cell) =>
        OwnCalls(cell).OfType<IInvocationOperation>();

    /// <summary>The calls that hand in a <c>dynamic</c> answer, with their arguments in the usual order.</summary>
    public static IEnumerable<IDynamicInvocationOperation> LateBound(SemanticModel cell) =>
        OwnCalls(cell)
            .OfType<IDynamicInvocationOperation>()
            .Where(call => HandsIn(((InvocationExpressionSyntax)call.Syntax).Expression.GetLastToken().ValueText))
            .Where(call => call.Arguments.Length == 2 && call.GetArgumentName(0) is null or "id");

    /// <summary>The calls whose card is thrown away unseen.</summary>
    public static IEnumerable<SyntaxNode> Dropped(SemanticModel cell) =>
        OwnCalls(cell)
            .Where(call => call.Parent is IExpressionStatementOperation && !IsCellsValue(call.Syntax))
            .Select(call => call.Syntax);

    public static bool IsOwn(ISymbol method) => Owners.Contains(method.ContainingType?.ToDisplayString());

    public static bool HandsIn(IInvocationOperation call) => HandsIn(call.TargetMethod.Name);

    public static bool HandsIn(string? name) => name is Check or nameof(Homework.Answer);

    /// <summary>Whether it is the check of a tuple, to which the compiler gives the answer's text.</summary>
    public static bool ReadsItsText(IInvocationOperation call) =>
        call.Arguments.Any(argument => argument.ArgumentKind == ArgumentKind.DefaultValue);

    /// <summary>The id in a call that hands in an answer.</summary>
    public static IArgumentOperation IdOf(IInvocationOperation call) => Argument(call, 0);

    public static IOperation AnswerOf(IInvocationOperation call) => Argument(call, 1).Value;

    private static IArgumentOperation Argument(IInvocationOperation call, int position) =>
        call.Arguments.Single(argument => argument.Parameter?.Ordinal == position);

    private static IEnumerable<IOperation> OwnCalls(SemanticModel cell) =>
        cell
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => MayMatter(call) && CallsOwn(cell.GetSymbolInfo(call)))
            .Select(call => cell.GetOperation(call))
            .OfType<IOperation>();

    // With a dynamic argument, the overload is chosen only when the call runs.
    private static bool CallsOwn(SymbolInfo target) =>
        target.Symbol is { } method
            ? IsOwn(method)
            : target.CandidateReason == CandidateReason.LateBound && target.CandidateSymbols.Any(IsOwn);

    private static bool MayMatter(InvocationExpressionSyntax call)
    {
        var name = call.Expression.GetLastToken().ValueText;
        return HandsIn(name) || (Names.Contains(name) && !IsCellsValue(call));
    }

    private static bool IsCellsValue(SyntaxNode call) =>
        call.Parent is ExpressionStatementSyntax { SemicolonToken.IsMissing: true };
}
