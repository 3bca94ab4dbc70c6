// The translations are model-written.
const ENGLISH =
  'Customer|Name|Email|Street|Postcode|City|Country|Due date|Currency|Lines|Description|Quantity|Price|Total|Notes|Send invoice|The invoice is sent here.|A postcode has at least one digit.'

const OTHERS: Record<string, string> = {
  de: 'Kunde|Name|E-Mail|Straße|Postleitzahl|Ort|Land|Fällig am|Währung|Positionen|Beschreibung|Menge|Preis|Summe|Anmerkungen|Rechnung senden|Die Rechnung geht an diese Adresse.|Eine Postleitzahl hat mindestens eine Ziffer.',
  fr: 'Client|Nom|E-mail|Rue|Code postal|Ville|Pays|Échéance|Devise|Lignes|Description|Quantité|Prix|Total|Remarques|Envoyer la facture|La facture est envoyée à cette adresse.|Un code postal contient au moins un chiffre.',
  es: 'Cliente|Nombre|Correo electrónico|Calle|Código postal|Ciudad|País|Vencimiento|Moneda|Líneas|Descripción|Cantidad|Precio|Total|Notas|Enviar factura|La factura se envía a esta dirección.|Un código postal tiene al menos un dígito.',
  it: 'Cliente|Nome|Email|Via|CAP|Città|Paese|Scadenza|Valuta|Righe|Descrizione|Quantità|Prezzo|Totale|Note|Invia fattura|La fattura viene inviata a questo indirizzo.|Un CAP contiene almeno una cifra.',
  pt: 'Cliente|Nome|E-mail|Rua|Código postal|Cidade|País|Vencimento|Moeda|Linhas|Descrição|Qtd.|Preço|Total|Notas|Enviar fatura|A fatura é enviada para este endereço.|Um código postal tem pelo menos um dígito.',
  nl: 'Klant|Naam|E-mail|Straat|Postcode|Plaats|Land|Vervaldatum|Valuta|Regels|Omschrijving|Aantal|Prijs|Totaal|Opmerkingen|Factuur versturen|De factuur gaat naar dit adres.|Een postcode heeft minstens één cijfer.',
  pl: 'Klient|Nazwa|E-mail|Ulica|Kod pocztowy|Miasto|Kraj|Termin płatności|Waluta|Pozycje|Opis|Ilość|Cena|Razem|Uwagi|Wyślij fakturę|Faktura trafi na ten adres.|Kod pocztowy ma co najmniej jedną cyfrę.',
  ru: 'Клиент|Название|Эл. почта|Улица|Индекс|Город|Страна|Срок оплаты|Валюта|Позиции|Описание|Кол-во|Цена|Итого|Примечания|Отправить счёт|Счёт придёт на этот адрес.|В индексе должна быть хотя бы одна цифра.',
  ja: '顧客|名前|メール|番地|郵便番号|市区町村|国|支払期日|通貨|明細|内容|数量|単価|合計|備考|請求書を送信|請求書はこのアドレスに届きます。|郵便番号には数字が1つ以上必要です。',
  zh: '客户|名称|电子邮件|街道|邮政编码|城市|国家或地区|到期日|货币|明细|描述|数量|单价|合计|备注|发送账单|账单将发送到此地址。|邮政编码至少包含一位数字。',
  ar: 'العميل|الاسم|البريد الإلكتروني|الشارع|الرمز البريدي|المدينة|البلد|تاريخ الاستحقاق|العملة|البنود|الوصف|الكمية|السعر|الإجمالي|ملاحظات|إرسال الفاتورة|تُرسل الفاتورة إلى هذا العنوان.|يحتوي الرمز البريدي على رقم واحد على الأقل.',
}

/** Stands in for an app's i18n library. A text that it does not know stays as it is. */
export const translateInvoice = (text: string, locale: string): string =>
  OTHERS[locale.split('-')[0]]?.split('|')[ENGLISH.split('|').indexOf(text)] ?? text
