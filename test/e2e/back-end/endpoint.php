<?php

// An order form on real Symfony Form, Validator and CSRF. GET gives a token; PUT answers with the data or the errors.

use Symfony\Component\Form\Extension\Core\Type;
use Symfony\Component\Form\Extension\Csrf\CsrfExtension;
use Symfony\Component\Form\Extension\HttpFoundation\HttpFoundationExtension;
use Symfony\Component\Form\Extension\Validator\ValidatorExtension;
use Symfony\Component\Form\{AbstractType, FormBuilderInterface, FormError, FormInterface, Forms};
use Symfony\Component\HttpFoundation\{JsonResponse, Request};
use Symfony\Component\Security\Csrf\CsrfTokenManager;
use Symfony\Component\Validator\{Constraints as Assert, ConstraintViolation, Validation};

// Symfony 5.4 is older than the PHP that runs it.
error_reporting(E_ALL & ~E_DEPRECATED);
foreach (['Form', 'Validator', 'HttpFoundation', 'Mime', 'Config', 'Security/Csrf'] as $component) {
    require_once "Symfony/Component/$component/autoload.php";
}

const RESIZABLE = ['allow_add' => true, 'allow_delete' => true];

final class LineType extends AbstractType
{
    public function buildForm(FormBuilderInterface $builder, array $options): void
    {
        $builder
            ->add('product', Type\TextType::class, ['constraints' => new Assert\NotEqualTo('Anvil', null, 'Sold out')])
            ->add('notes', Type\CollectionType::class, RESIZABLE + [
                'entry_options' => ['constraints' => new Assert\Length(['max' => 10, 'maxMessage' => 'Too long'])],
            ]);
    }
}

/** The shape that Symfony's serializer gives a form. */
function normalised(FormInterface $form): array
{
    $errors = array_map(fn (FormError $error) => ['message' => $error->getMessage()], [...$form->getErrors()]);

    return ['errors' => $errors] + ($form->count() ? ['children' => array_map('normalised', $form->all())] : []);
}

/** A violation list, with the validator's own paths. */
function violations(FormInterface $form): array
{
    return ['violations' => array_map(fn (FormError $error) => [
        'propertyPath' => $error->getCause() instanceof ConstraintViolation ? $error->getCause()->getPropertyPath() : '',
        'title' => $error->getMessage(),
    ], [...$form->getErrors(true)])];
}

function respond(Request $request): JsonResponse
{
    $tokens = new CsrfTokenManager();
    if ($request->isMethod('GET')) {
        return new JsonResponse($tokens->getToken('order')->getValue());
    }

    // What the server has stored differs from what is sent, so that a field that is missing cannot pass for one that came.
    $stored = ['gift' => true, 'lines' => array_fill(0, 3, ['product' => 'Stored', 'notes' => ['Stored']])];
    $form = Forms::createFormFactoryBuilder()
        ->addExtensions([new HttpFoundationExtension(), new CsrfExtension($tokens), new ValidatorExtension(Validation::createValidator())])
        ->getFormFactory()
        ->createNamedBuilder('order', Type\FormType::class, $stored, ['method' => 'PUT', 'csrf_message' => 'Expired'])
        ->add('customer', Type\TextType::class, ['constraints' => new Assert\NotEqualTo('<b>Bo</b>', null, '{{ value }} is blocked')])
        ->add('total', Type\MoneyType::class, ['grouping' => true])
        ->add('gift', Type\CheckboxType::class)
        ->add('receipt', Type\FileType::class)
        ->add('lines', Type\CollectionType::class, RESIZABLE + ['entry_type' => LineType::class])
        ->add('save', Type\SubmitType::class)
        ->add('send', Type\SubmitType::class)
        ->getForm()
        ->handleRequest($request);

    if (!$form->isSubmitted()) {
        return new JsonResponse(['detail' => 'No order came.'], 400);
    }
    if (!$form->isValid()) {
        $errors = 'violations' === $request->query->get('errors') ? violations($form) : normalised($form);

        return new JsonResponse(['title' => 'Validation Failed'] + $errors, 422);
    }
    $data = $form->getData();
    $data['receipt'] = $data['receipt'] ? [$data['receipt']->getClientOriginalName(), $data['receipt']->getContent()] : null;

    return new JsonResponse(['method' => $request->getMethod(), 'button' => $form->getClickedButton()?->getName(), 'data' => $data]);
}

Locale::setDefault('de');
Request::enableHttpMethodParameterOverride();
respond(Request::createFromGlobals())->send();
